"""Runs two jobs at once in a session with Hive, and prints answers to queries of the catalog.

Takes the jar and a folder, which has first.yaml, second.yaml and queries.sql. Every second query
is asked in ANSI mode.
"""

import os
import sys
from pathlib import Path

from pyspark.sql import SparkSession

jar, folder = sys.argv[1], Path(sys.argv[2])
spark = (
    SparkSession.builder.master("local-cluster[1,2,1024]").enableHiveSupport()
    .config("spark.ui.enabled", "false")
    .config("spark.jars", jar)
    .config("spark.executor.extraJavaOptions", os.environ["SPARK_SUBMIT_OPTS"])
    .config("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
    .config("spark.sql.ansi.enabled", "true")
    .config("spark.sql.ansi.enforceReservedKeywords", "true")
    .config("spark.sql.legacy.sizeOfNull", "true")
    .config("spark.sql.catalog.swarmgrid", "io.swarmgrid.spark.StudyCatalog")
    .config("spark.sql.catalog.swarmgrid.root", str(folder / "results"))
    .getOrCreate())
spark.sql("CREATE TABLE grid USING hive AS SELECT 'zdt1' AS problem, 'convex' AS shape")
settings = spark.sql("SET").collect()

runs = [
    spark._jvm.io.swarmgrid.spark.StudyRun.start(
        spark._jsparkSession, str(folder / f"{name}.yaml"), str(folder / "results" / name))
    for name in ("first", "second")]
studies = [run.study() for run in runs]
studies[1].report()
print(studies[0].view("results").where("seed = 2 AND indicator = 'hv'").count())
assert spark.sql("SET").collect() == settings
assert [table.name for table in spark.catalog.listTables()] == ["grid"]

for number, query in enumerate((folder / "queries.sql").read_text().splitlines()):
    spark.conf.set("spark.sql.ansi.enabled", number % 2 == 0)
    print(*spark.sql(query).first(), sep=",")
