package io.swarmgrid.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Takes damaged files out of a results folder, and keeps those of their row groups that read. */
public final class Repair {
  private Repair() {}

  /** A damaged file, where it was put, and how many of its rows were saved. */
  public record Finding(String file, String movedTo, long rowsKept) {}

  /** Reads every page of every file, and returns what was found damaged. */
  public static List<Finding> of(StoreWriter writer) throws IOException {
    Storage storage = writer.store().storage();
    List<Finding> findings = new ArrayList<>();
    for (Table table : Table.values()) {
      for (String file : writer.store().files(table).keySet()) {
        ParquetFiles.Health health = ParquetFiles.examine(storage, file);
        if (!health.whole()) {
          Change change = new Change().move(file, "damaged/" + file);
          if (!health.groups().isEmpty()) {
            change.add(table, ParquetFiles.copy(writer.staging(), Map.of(file, health.groups())));
          }
          writer.commit(change);
          findings.add(
              new Finding(
                  storage.describe(file), storage.describe("damaged/" + file), health.rows()));
        }
      }
    }
    return findings;
  }
}
