package io.swarmgrid;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "api",
          "numeric",
          "identity",
          "text",
          "catalog",
          "plugin",
          "process",
          "indicator",
          "problem",
          "fairness",
          "algorithm",
          "foreign",
          "job",
          "run",
          "store",
          "runner",
          "analysis",
          "design",
          "report",
          "exchange",
          "tune",
          "study",
          "spark",
          "cli");
  private static final int FIRST_WITH_SPARK = LAYERS.indexOf("store");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.swarmgrid");

  private static String[] packages(int from, int to) {
    return LAYERS.subList(from, to).stream()
        .map(layer -> "io.swarmgrid." + layer + "..")
        .toArray(String[]::new);
  }

  @Test
  void everyClassIsInALayer() {
    noClasses().should().resideOutsideOfPackages(packages(0, LAYERS.size())).check(PRODUCT);
  }

  @Test
  void importsPointUpTheListOnly() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(0, layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(layer, layer + 1))
          .check(PRODUCT);
    }
  }

  @Test
  void apiToRunKnowNothingOfSpark() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(0, FIRST_WITH_SPARK))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.spark..", "org.apache.hadoop..", "org.apache.parquet..", "scala..")
        .check(PRODUCT);
  }

  @Test
  void onlyAnAdapterNamesItsFrameworkOrItsOwnClasses() {
    Map.of("moea", "org.moeaframework..", "jmetal", "org.uma..")
        .forEach(
            (name, framework) -> {
              String adapter = "io.swarmgrid.foreign." + name;
              noClasses()
                  .that()
                  .resideOutsideOfPackage(adapter)
                  .should()
                  .dependOnClassesThat()
                  .resideInAnyPackage(adapter, framework)
                  .check(PRODUCT);
            });
  }

  @Test
  void nothingCallsAFunctionWhoseBitsVaryByPlatform() {
    Pattern varying =
        Pattern.compile(
            "java\\.lang\\.Math\\.(a?(sin|cos|tan).?|exp.*|log.*|pow|cbrt|hypot|random)\\(.*|java\\.util\\.(\\w+\\.)?\\w*Random.*");
    noClasses()
        .should()
        .accessTargetWhere(
            DescribedPredicate.<JavaAccess<?>>describe(
                "its result may vary",
                access -> varying.matcher(access.getTarget().getFullName()).matches()))
        .check(PRODUCT);
  }
}
