package io.swarmgrid.store;

import io.swarmgrid.text.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The one writer of a results folder. Only the driver commits, so a task that ran twice counts
 * once.
 */
public final class StoreWriter implements Closeable {
  private final Store store;
  private final WriteLock lock;
  private final Staging staging;
  private final Set<Table> madeFolders = ConcurrentHashMap.newKeySet();

  private StoreWriter(Store store, WriteLock lock) {
    this.store = store;
    this.lock = lock;
    staging = new Staging(store.storage(), Staging.FOLDER + "/" + UUID.randomUUID());
  }

  /** Locks a folder, and finishes or clears what an earlier writer left. */
  public static StoreWriter open(Store store) throws IOException {
    Storage storage = store.storage();
    StoreWriter writer;
    try {
      writer = new StoreWriter(store, WriteLock.acquire(storage));
    } catch (FileSystemException e) {
      String reason =
          e instanceof AccessDeniedException
              ? "permission denied"
              : Objects.requireNonNullElse(e.getReason(), "a file is in the way");
      throw new InputException(
          storage.describe("")
              + " cannot be written: "
              + reason
              + ". Choose another folder with --out.");
    }
    try {
      Transaction.unfinished(storage).finish(storage, writer.lock);
      writer.lock.confirm();
      storage.delete(Staging.FOLDER);
      if (!storage.exists(Store.MARKER)) {
        // A journal in a folder without its marker would make it look like someone else's.
        String staged = writer.staging.newName(".txt");
        storage.write(staged, "format=" + Store.FORMAT + "\n");
        storage.rename(staged, Store.MARKER);
      }
      return writer;
    } catch (IOException | RuntimeException e) {
      writer.lock.close();
      throw e;
    }
  }

  public Store store() {
    return store;
  }

  public Staging staging() {
    return staging;
  }

  /** Stages a text file, and adds it to a transaction. */
  public Transaction text(Transaction transaction, String name, String text) throws IOException {
    String staged = staging.newName(".txt");
    store.storage().write(staged, text);
    return transaction.move(staged, name);
  }

  /** Stages rows, and adds to a transaction that they take the place of all a table's rows. */
  public Transaction replace(Transaction transaction, Table table, List<Object[]> rows)
      throws IOException {
    transaction.remove(store.files(table).keySet());
    return rows.isEmpty()
        ? transaction
        : transaction.add(table, staging.write(table, rows.iterator()));
  }

  /** Commits a transaction. */
  public synchronized void commit(Transaction transaction) throws IOException {
    madeFolders.clear(); // A change may empty a folder, and on an object store it is then gone.
    lock.check();
    transaction.commit(store.storage(), staging.newName(".journal"), lock);
  }

  /**
   * Adds staged files to their tables, in order. Each is one rename to a new name, which needs no
   * journal, so any number of threads may call this at once.
   */
  public void append(Map<Table, String> staged) throws IOException {
    Storage storage = store.storage();
    lock.check();
    for (Map.Entry<Table, String> file : staged.entrySet()) {
      if (!madeFolders.contains(file.getKey())) {
        storage.makeFolder(file.getKey().folder());
        madeFolders.add(file.getKey());
      }
      lock.confirm();
      try {
        storage.renameIntoFolder(file.getValue(), file.getKey().nameFor(file.getValue()));
      } catch (IOException e) {
        lock.check();
        Transaction.requireStaged(storage, file.getValue());
        throw e;
      }
    }
  }

  /** Clears the staged files, unless a journal still needs them, and releases the lock. */
  @Override
  public synchronized void close() throws IOException {
    try (lock) {
      lock.check();
      Transaction.unfinished(store.storage()).finish(store.storage(), lock);
      lock.confirm();
      store.storage().delete(Staging.FOLDER);
    }
  }
}
