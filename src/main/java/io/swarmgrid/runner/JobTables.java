package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ImportedRun;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.References;
import io.swarmgrid.store.Imports;
import io.swarmgrid.store.JobRows;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import io.swarmgrid.store.Transaction;
import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** Writes the tables that describe a folder's current job. */
final class JobTables {
  private static final int CELLS_PER_GRID_FILE = 2_000_000;

  private JobTables() {}

  /** Replaces the tables of the current job, all at once. */
  static void write(
      StoreWriter writer, GridOnSpark cells, List<ImportedRun> imports, Transaction transaction)
      throws IOException {
    Job job = cells.grid.job();
    Shared<Grid> grid = cells.shared;
    JavaRDD<Object[]> rows =
        cells
            .numbers(1 + (int) (cells.grid.size() / CELLS_PER_GRID_FILE))
            .map(number -> JobRows.cell(grid.value().cell(number)));
    transaction.remove(writer.store().files(Table.GRID).keySet());
    transaction.addAll(Table.GRID, writer.staging().write(Table.GRID, rows));
    writer.replace(transaction, Table.INSTANCES, JobRows.instances(job, References.DECLARED));
    writer.replace(transaction, Table.NAMES, JobRows.names(job));
    writer.replace(transaction, Table.KNOWN_DESIGNS, JobRows.knownDesigns(job));
    writer.replace(transaction, Table.IMPORTS, imports.stream().map(Imports::row).toList());
    writer.replace(transaction, Table.PUBLISHED, JobRows.published(job));
    writer.replace(transaction, Table.MARGINS, JobRows.margins(job));
    writer.replace(transaction, Table.STUDY, JobRows.study(job));
    writer.text(transaction, Store.JOB_ORIGIN, job.origin());
    writer.text(transaction, Store.CORRECTIONS, job.experiments().get(0).corrections().tags());
    writer.commit(writer.text(transaction, Store.JOB, job.text()));
  }

  /** Stores the reference fronts, of which the unions are known only when all runs are. */
  static void writeReferences(StoreWriter writer, Job job, References references)
      throws IOException {
    Transaction transaction =
        writer.replace(
            new Transaction(), Table.REFERENCE_FRONTS, JobRows.referenceFronts(job, references));
    writer.commit(
        references.unions().isEmpty()
            ? transaction
            : writer.replace(transaction, Table.INSTANCES, JobRows.instances(job, references)));
  }
}
