package io.swarmgrid.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A change to several files that survives a crash at any point.
 *
 * <p>The new files are staged first, and the change is written to a journal. Then old files go
 * before new ones arrive, so that a plain reader never sees a row twice. Whoever finds a journal
 * finishes it, and until then reads the folder as if it were finished.
 */
public final class Transaction {
  private static final String JOURNAL = "_journal";

  private final List<String> removals = new ArrayList<>();
  private final Map<String, String> moves = new LinkedHashMap<>();

  /** Removes files. */
  public Transaction remove(Collection<String> files) {
    removals.addAll(files);
    return this;
  }

  /** Adds a staged file to a table. */
  public Transaction add(Table table, String staged) {
    return move(staged, table.nameFor(staged));
  }

  public Transaction addAll(Table table, Collection<String> staged) {
    staged.forEach(file -> add(table, file));
    return this;
  }

  /** Moves a staged file or folder to a name, in place of what has that name. */
  public Transaction move(String staged, String name) {
    moves.put(staged, name);
    return this;
  }

  /**
   * Commits it, with a scratch file in which to draft the journal. A writer that takes the folder
   * over deletes that draft, so one that was paused after its last check cannot go on.
   */
  void commit(Storage storage, String scratch, WriteLock lock) throws IOException {
    Parallel.forEach(moves.keySet(), staged -> requireStaged(storage, staged));
    StringBuilder journal = new StringBuilder();
    removals.forEach(file -> journal.append("remove\t").append(file).append('\n'));
    moves.forEach(
        (from, to) -> journal.append("move\t").append(from).append('\t').append(to).append('\n'));
    storage.write(scratch, journal.toString());
    lock.check();
    storage.rename(scratch, JOURNAL);
    finish(storage, lock);
  }

  static void requireStaged(Storage storage, String staged) throws IOException {
    if (!storage.exists(staged)) {
      throw new StoreException(
          storage.describe(staged)
              + " was written but is not there. Every executor must see the same results folder:"
              + " use a shared file system.");
    }
  }

  boolean isEmpty() {
    return removals.isEmpty() && moves.isEmpty();
  }

  /** Returns the change that a writer has begun and not finished, which may be empty. */
  static Transaction unfinished(Storage storage) throws IOException {
    Transaction transaction = new Transaction();
    try {
      for (String line : storage.read(JOURNAL).lines().toList()) {
        String[] words = line.split("\t", -1);
        if (!line.matches("(remove|move\t[^\t]+)\t[^\t]+") || line.matches(".*[\t/](/|\\.\\.).*")) {
          throw new StoreException(
              storage.describe(JOURNAL)
                  + " is damaged. Delete it, and run again to fill in what is missing.");
        } else if (words.length == 2) {
          transaction.removals.add(words[1]);
        } else {
          transaction.moves.put(words[1], words[2]);
        }
      }
    } catch (FileNotFoundException e) {
      // No journal: every change was finished.
    }
    return transaction;
  }

  /** Carries out what is left of this journalled transaction. */
  void finish(Storage storage, WriteLock lock) throws IOException {
    Map<String, String> left = new ConcurrentHashMap<>();
    Parallel.forEach(
        moves.entrySet(),
        move -> {
          if (storage.exists(move.getKey())) {
            left.put(move.getKey(), move.getValue());
          } else if (!storage.exists(move.getValue())) {
            throw new StoreException(
                storage.describe(move.getKey())
                    + " is missing, and a change to the folder needs it. If it is gone for good,"
                    + " delete "
                    + storage.describe(JOURNAL)
                    + ", and run again to fill in what is missing.");
          }
        });
    Parallel.forEach(
        removals,
        file -> {
          lock.confirm();
          storage.delete(file);
        });
    Parallel.forEach(
        left.entrySet(),
        move -> {
          lock.confirm();
          storage.delete(move.getValue());
          storage.rename(move.getKey(), move.getValue());
        });
    lock.confirm();
    storage.delete(JOURNAL);
  }

  /** Corrects the listing of a folder to what it will be when this change is finished. */
  void applyTo(Storage storage, String folder, Map<String, Long> listing) throws IOException {
    removals.forEach(listing::remove);
    for (Map.Entry<String, String> move : moves.entrySet()) {
      if (move.getValue().startsWith(folder + "/") && storage.exists(move.getKey())) {
        listing.remove(move.getValue());
        listing.put(move.getKey(), storage.size(move.getKey()));
      }
    }
  }
}
