package io.swarmgrid.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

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

    Transaction transaction = new Transaction();
    for (Table table : Table.values()) {
      for (String file : writer.store().files(table).keySet()) {
        CorruptionCheck.Health health = CorruptionCheck.examine(storage, file);
        if (health.whole()) {
          continue;
        }
        String aside = "damaged/" + file;
        transaction.move(file, aside);
        if (!health.groups().isEmpty()) {
          String saved = ParquetFiles.copy(writer.staging(), file, health.groups());
          transaction.move(saved, Table.nameBeside(file, saved));
        }
        findings.add(new Finding(storage.describe(file), storage.describe(aside), health.rows()));
      }
    }
    if (!findings.isEmpty()) {
      writer.commit(transaction);
    }
    return findings;
  }
}
