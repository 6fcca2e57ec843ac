package io.swarmgrid.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Keeps a second writer out of a folder. No kind of lock outlives its holder for long. */
interface WriteLock extends Closeable {
  /**
   * Channels to files that this process had locked already. Closing one, as the garbage collector
   * would, releases that lock.
   */
  Queue<FileChannel> REFUSED = new ConcurrentLinkedQueue<>();

  /** Throws if another writer has taken the folder. */
  default void check() throws IOException {}

  /**
   * Likewise, but asks the file system only if the lock may have lapsed since it was last renewed.
   */
  default void confirm() throws IOException {}

  /** Takes the lock: the operating system's on a local disk, and a {@link Lease} elsewhere. */
  static WriteLock acquire(Storage storage) throws IOException {
    if (storage.localFolder().isPresent()) {
      Path folder = Files.createDirectories(storage.localFolder().get());
      FileChannel channel =
          FileChannel.open(
              folder.resolve("_lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        if (channel.tryLock() != null) {
          return channel::close;
        }
        channel.close();
        throw busy(storage);
      } catch (OverlappingFileLockException e) {
        REFUSED.add(channel);
        throw busy(storage);
      } catch (IOException e) {
        channel.close(); // Some network file systems have no locks.
      }
    }
    return Lease.acquire(storage, Lease.HEARTBEAT_INTERVAL);
  }

  static StoreException busy(Storage storage) {
    return new StoreException(
        "another swarmgrid is writing to "
            + storage.describe("")
            + ". Wait for it to end, or choose another folder with --out.");
  }
}
