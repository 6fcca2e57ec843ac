package io.swarmgrid.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes damaged files out of a results folder, and keeps those of their row groups that read. */
public final class Repair {
  private Repair() {}

  /** A damaged file, where it was put, and how many of its rows were saved. */
  public record Finding(String file, String movedTo, long rowsKept) {}

  /**
   * Reads every page of every file, and returns what was found damaged. If any is out of reach,
   * none is moved.
   */
  public static List<Finding> of(StoreWriter writer) throws IOException {
    Storage storage = writer.store().storage();
    List<Finding> findings = new ArrayList<>();

    Map<String, CorruptionCheck.Health> damaged = new LinkedHashMap<>();
    for (Table table : Table.values()) {
      for (String file : writer.store().files(table).keySet()) {
        CorruptionCheck.Health health = CorruptionCheck.examine(storage, file);
        if (!health.whole()) {

          damaged.put(file, health);
        }
      }
    }
    Transaction transaction = new Transaction();
    for (Map.Entry<String, CorruptionCheck.Health> each : damaged.entrySet()) {
      String file = each.getKey();
      transaction.move(file, "damaged/" + file);
      if (!each.getValue().groups().isEmpty()) {
        String saved = ParquetFiles.copy(writer.staging(), file, each.getValue().groups());
        transaction.move(saved, Table.nameBeside(file, saved));
      }
      findings.add(
          new Finding(
              storage.describe(file), storage.describe("damaged/" + file), each.getValue().rows()));
    }
    if (!findings.isEmpty()) {
      writer.commit(transaction);
    }
    return findings;
  }
}
