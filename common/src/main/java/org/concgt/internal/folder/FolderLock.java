package org.concgt.internal.folder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.output.Disk;
import org.concgt.internal.output.FolderChange;
import org.concgt.model.InputException;

/**
 * The right to write to a folder, which one holder has at a time among all processes and threads.
 * The system drops it with the process, however that ends, and the next holder first takes back
 * what was left half done. Any thread may close it. Only {@link #holding} may be nested.
 */
public final class FolderLock implements AutoCloseable {
  /**
   * The file that {@code run} of release 0.1.0 locks too. It is never deleted, since two processes
   * could then lock two files of this name.
   */
  public static final String FILE = "run.lock";

  /** Long enough for a step that only writes, and short enough not to seem to hang. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final Duration RETRY = Duration.ofMillis(20);

  /** Closing any channel to a file drops the process's lock on it, so only one is ever opened. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  /** The folders for which this thread is inside {@link #holding}. */
  private static final ThreadLocal<Set<Path>> HOLDING = ThreadLocal.withInitial(HashSet::new);

  private final Path realFolder;
  private final FileChannel channel;

  private FolderLock(Path realFolder, FileChannel channel) {
    this.realFolder = realFolder;
    this.channel = channel;
  }

  /**
   * Takes the lock, making the folder if need be.
   *
   * @throws InputException if another keeps it for two more seconds, or the folder is not writable
   */
  public static FolderLock take(Path folder) {
    requireWritable(folder);
    FolderLock lock = await(folder);
    try {
      FolderChange.recover(folder);
      return lock;
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Takes a step with the lock, which may be made of further steps on the same path. */
  public static <T> T holding(Path folder, Supplier<T> step) {
    if (!HOLDING.get().add(folder)) {
      return step.get();
    }
    try {
      FolderLock lock = take(folder);
      try (lock) {
        return step.get();
      }
    } finally {
      HOLDING.get().remove(folder);
    }
  }

  /**
   * Opens an experiment and takes a step on it with the lock. A read-only folder is opened without,
   * and refuses every change.
   */
  public static <T> T withExperiment(Path folder, Function<ExperimentFolder, T> step) {
    Supplier<T> opening = () -> step.apply(ExperimentFolder.open(folder));
    boolean ours = ExperimentFolder.exists(folder) || FolderChange.isUnfinished(folder);
    return ours && !isReadOnly(folder) ? holding(folder, opening) : opening.get();
  }

  /** Takes back what a killed command left half done, for a step that only reads. */
  public static void recover(Path folder) {
    if (FolderChange.isUnfinished(folder) && !isReadOnly(folder)) {
      try {
        holding(folder, () -> folder);
      } catch (InputException e) {
        // The change may have been that of a live run, which keeps the lock.
        if (FolderChange.isUnfinished(folder)) {
          throw e;
        }
      }
    }
  }

  static void requireWritable(Path folder) {
    if (isReadOnly(folder)) {
      throw new InputException(
          "Cannot write to %s, which is read-only; allow writing, or work on a copy.", folder);
    }
  }

  static boolean isReadOnly(Path folder) {
    return Stream.of(folder, folder.resolve(FILE))
        .anyMatch(path -> Files.exists(path) && !Disk.isWritable(path));
  }

  private static FolderLock await(Path folder) {
    try {
      Disk.makeFolder(folder);
      Path real = folder.toRealPath();
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      do {
        Optional<FolderLock> lock = tryTake(real);
        if (lock.isPresent()) {
          return lock.get();
        }
        Uninterruptibles.sleepUninterruptibly(RETRY);
      } while (System.nanoTime() - deadline < 0);
    } catch (IOException e) {
      throw Disk.unwritable(folder, e);
    }
    throw new InputException(
            "%s is at work in %s; let it finish or stop it, and try again.",
            Advice.OTHER_COMMAND.with(), folder)
        .at(folder);
  }

  private static Optional<FolderLock> tryTake(Path real) throws IOException {
    if (!HELD_HERE.add(real)) {
      return Optional.empty();
    }
    FolderLock lock;
    try {
      lock = new FolderLock(real, FileChannel.open(real.resolve(FILE), CREATE, WRITE));
    } catch (IOException e) {
      HELD_HERE.remove(real);
      throw e;
    }
    if (lock.excludeOtherProcesses()) {
      return Optional.of(lock);
    }
    lock.close();
    return Optional.empty();
  }

  private boolean excludeOtherProcesses() {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException noLocks) {
      // Some network drives have none, and refusing would make them useless.
      return true;
    }
  }

  /** Lets others have the folder. */
  @Override
  public synchronized void close() {
    if (channel.isOpen()) {
      try {
        channel.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        HELD_HERE.remove(realFolder);
      }
    }
  }
}
