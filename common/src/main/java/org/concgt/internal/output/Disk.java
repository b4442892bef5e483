package org.concgt.internal.output;

import com.google.common.annotations.VisibleForTesting;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.concgt.model.InputException;

/** The single steps by which files change. They all pass here, so that a test can fail each. */
public final class Disk {
  /** Is told of each step before it happens, and may make it fail. */
  @FunctionalInterface
  public interface Fault {
    /** Lets every step happen. */
    Fault NONE = path -> {};

    /** Throws to fail the step that would change this path. */
    void before(Path path) throws IOException;
  }

  private static final Set<PosixFilePermission> WRITING =
      EnumSet.of(
          PosixFilePermission.OWNER_WRITE,
          PosixFilePermission.GROUP_WRITE,
          PosixFilePermission.OTHERS_WRITE);

  private static volatile Fault fault = Fault.NONE;

  /** Subjects all steps of this JVM to a fault. */
  @VisibleForTesting
  public static void inject(Fault injected) {
    fault = injected;
  }

  /**
   * Whether a file or folder may be written. One that is marked read-only may not, even by root.
   */
  public static boolean isWritable(Path path) {
    try {
      return Files.isWritable(path)
          && !Collections.disjoint(Files.getPosixFilePermissions(path), WRITING);
    } catch (UnsupportedOperationException | IOException noPermissions) {
      return Files.isWritable(path);
    }
  }

  /** Makes a folder and those above it, unless it exists. */
  public static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      fault.before(folder);
      Files.createDirectories(folder);
    }
  }

  /** Writes a file in place, and waits until the disk has it. */
  static void write(Path file, Charset charset, AtomicFile.Text text) throws IOException {
    makeParent(file);
    try (FileOutputStream bytes = new FileOutputStream(file.toFile())) {
      Writer out = new BufferedWriter(new OutputStreamWriter(bytes, charset), 1 << 16);
      text.writeTo(out);
      fault.before(file);
      out.flush();
      bytes.getFD().sync();
    }
  }

  /** Renames a file or folder in one step, replacing a file of the new name. */
  public static void move(Path from, Path to) throws IOException {
    makeParent(to);
    fault.before(to);
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void makeParent(Path file) throws IOException {
    Path parent = file.toAbsolutePath().getParent();
    if (parent != null) {
      makeFolder(parent);
    }
  }

  /** Deletes a file or an empty folder, if it exists. */
  public static void delete(Path path) throws IOException {
    if (exists(path)) {
      fault.before(path);
      Files.deleteIfExists(path);
    }
  }

  static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  /** What a folder holds, in order; nothing if it is no folder or cannot be read. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** The error for a file or folder that could not be written. */
  public static InputException unwritable(Path path, IOException cause) {
    return new InputException(
        "Cannot write %s (%s); check that its place is a folder you may write to, with room on"
            + " the disk, and give the same command again.",
        path, reason(cause));
  }

  /** The system's words without the path, which is often that of a draft. */
  private static String reason(IOException cause) {
    if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    if (cause instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(cause.getMessage()).replaceFirst("^.* \\((.*)\\)$", "$1");
  }
}
