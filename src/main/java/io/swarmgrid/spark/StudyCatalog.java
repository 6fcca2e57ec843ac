package io.swarmgrid.spark;

import io.swarmgrid.analysis.Views;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.analysis.NoSuchNamespaceException;
import org.apache.spark.sql.catalyst.analysis.NoSuchTableException;
import org.apache.spark.sql.connector.catalog.Identifier;
import org.apache.spark.sql.connector.catalog.NamespaceChange;
import org.apache.spark.sql.connector.catalog.SupportsNamespaces;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCatalog;
import org.apache.spark.sql.connector.catalog.TableChange;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * The studies under a folder, as a read-only catalog of Spark SQL. Each folder is a namespace, and
 * one that holds results has their views and tables.
 *
 * <pre>
 * spark.sql.catalog.swarmgrid=io.swarmgrid.spark.StudyCatalog
 * spark.sql.catalog.swarmgrid.root=hdfs:///results
 * </pre>
 */
public final class StudyCatalog implements TableCatalog, SupportsNamespaces {
  private String name = "";
  private String root = "";

  @Override
  public void initialize(String name, CaseInsensitiveStringMap options) {
    this.name = name;
    root = options.getOrDefault("root", "");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String[][] listNamespaces() throws NoSuchNamespaceException {
    return listNamespaces(new String[0]);
  }

  @Override
  public String[][] listNamespaces(String[] namespace) throws NoSuchNamespaceException {
    Storage folder = existing(namespace);
    return reading(() -> children(folder)).keySet().stream()
        .map(child -> ArrayUtils.add(namespace, child))
        .toArray(String[][]::new);
  }

  @Override
  public Map<String, String> loadNamespaceMetadata(String[] namespace)
      throws NoSuchNamespaceException {
    return Map.of(SupportsNamespaces.PROP_LOCATION, existing(namespace).describe(""));
  }

  @Override
  public Identifier[] listTables(String[] namespace) throws NoSuchNamespaceException {
    return views(existing(namespace)).stream()
        .map(view -> Identifier.of(namespace, view))
        .toArray(Identifier[]::new);
  }

  @Override
  public Table loadTable(Identifier table) throws NoSuchTableException {
    String view = table.name().toLowerCase(Locale.ROOT);
    Storage folder =
        find(table.namespace())
            .filter(found -> views(found).contains(view))
            .orElseThrow(() -> new NoSuchTableException(table));
    return ViewTable.of(SparkSession.active(), folder, view);
  }

  private static List<String> views(Storage folder) {
    return reading(() -> Store.isAt(folder)) ? Views.names() : List.of();
  }

  private static Map<String, Storage> children(Storage folder) throws IOException {
    return Store.isAt(folder) ? Map.of() : folder.folders();
  }

  private Storage existing(String[] namespace) throws NoSuchNamespaceException {
    return find(namespace).orElseThrow(() -> new NoSuchNamespaceException(namespace));
  }

  /** Looks each name up among the folders that exist, so that none can lead out of the root. */
  private Optional<Storage> find(String[] namespace) {
    return reading(
        () -> {
          Storage folder = root();
          for (String part : namespace) {
            Map<String, Storage> children = children(folder);
            List<String> fitting =
                children.containsKey(part)
                    ? List.of(part)
                    : children.keySet().stream().filter(part::equalsIgnoreCase).toList();
            if (fitting.size() != 1) {
              return Optional.empty();
            }
            folder = Objects.requireNonNull(children.get(fitting.get(0)));
          }
          return Optional.of(folder);
        });
  }

  private Storage root() throws IOException {
    String cure = "Set spark.sql.catalog." + name + ".root to the folder that holds your results.";
    if (root.isBlank()) {
      throw new InputException("the catalog " + name + " has no root. " + cure);
    }
    Storage folder = Storage.at(root, Host.hadoop(SparkSession.active()));
    if (!folder.exists("") || folder.isFile("")) {
      throw new InputException("there is no folder " + folder.describe("") + ". " + cure);
    }
    return folder;
  }

  private static <T> T reading(Callable<T> work) {
    return StudyException.explaining(SparkSession.active(), work);
  }

  @Override
  @SuppressWarnings("deprecation") // Spark 3.5 asks for this form, and the later ones call it.
  public Table createTable(
      Identifier table, StructType schema, Transform[] partitions, Map<String, String> properties) {
    throw readOnly();
  }

  @Override
  public Table alterTable(Identifier table, TableChange... changes) {
    throw readOnly();
  }

  @Override
  public boolean dropTable(Identifier table) {
    throw readOnly();
  }

  @Override
  public void renameTable(Identifier from, Identifier to) {
    throw readOnly();
  }

  @Override
  public void createNamespace(String[] namespace, Map<String, String> metadata) {
    throw readOnly();
  }

  @Override
  public void alterNamespace(String[] namespace, NamespaceChange... changes) {
    throw readOnly();
  }

  @Override
  public boolean dropNamespace(String[] namespace, boolean cascade) {
    throw readOnly();
  }

  private UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException(
        "the catalog " + name + " only reads results. Keep your own tables in another catalog.");
  }
}
