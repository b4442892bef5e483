package org.concgt.cli.internal.web.workspace;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingInputStream;
import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.regex.Pattern;
import org.concgt.internal.table.TableFile;
import org.concgt.model.InputException;

/**
 * The files that were dropped on the page. They are kept in the served folder, so that an address
 * can name one and a reload finds it again. An experiment has its own copy of all that it uses.
 */
public final class Uploads {
  /** The folder, and the part of a file's path that means nothing to the user. */
  public static final String FOLDER = ".uploads";

  private static final Pattern ID = Pattern.compile("[0-9a-f]{16}/[^./\\\\:][^/\\\\:]*");
  private static final long MOST_BYTES = (long) TableFile.MAX_TEXT_MB << 20;
  private static final int LONGEST_NAME = 60;
  private static final Duration KEPT_FOR = Duration.ofDays(7);

  private final Path folder;

  public Uploads(Workspace workspace) {
    folder = workspace.root().resolve(FOLDER);
  }

  /** Keeps a file, and returns what an address calls it. The same file gets the same name. */
  public String keep(String name, InputStream content) {
    try {
      Files.createDirectories(notLinked(folder));
      forgetOld();
      Path draft = Files.createTempFile(folder, "arriving", null);
      try {
        HashingInputStream hashing =
            new HashingInputStream(Hashing.sha256(), ByteStreams.limit(content, MOST_BYTES + 1));
        try (OutputStream out = Files.newOutputStream(draft)) {
          if (hashing.transferTo(out) > MOST_BYTES) {
            throw new InputException(
                "%s is too large: the limit is %d MB; save only the table that is needed.",
                plain(name), TableFile.MAX_TEXT_MB);
          }
        }
        String hash = hashing.hash().toString().substring(0, 16);
        Files.move(
            draft,
            Files.createDirectories(notLinked(folder.resolve(hash))).resolve(plain(name)),
            StandardCopyOption.ATOMIC_MOVE);
        return hash + "/" + plain(name);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot keep %s; check that the experiments' folder has room, and that you may write to"
              + " it.",
          plain(name));
    }
  }

  /** The file that {@link #keep} gave this name. */
  public Path file(String id) {
    try {
      if (ID.matcher(id).matches()) {
        Path file =
            notLinked(notLinked(folder).resolve(id.substring(0, 16))).resolve(id.substring(17));
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          return file;
        }
      }
    } catch (InvalidPathException e) {
      // No file was kept under such a name.
    }
    throw new InputException("The file is no longer here; drop it again.").at(folder);
  }

  /** A name that is safe on every system. Its end is kept, since that tells the kind of file. */
  private static String plain(String name) {
    String safe =
        name.replaceFirst("(?s).*[/\\\\]", "").replaceAll("[^\\p{L}\\p{N} _.,+()-]", "_").strip();
    safe =
        safe.substring(
                safe.offsetByCodePoints(
                    0, Math.max(0, safe.codePointCount(0, safe.length()) - LONGEST_NAME)))
            .replaceAll("^\\.|^$|\\.$", "_");
    try {
      return Path.of(safe).toString();
    } catch (InvalidPathException notInThisLocale) {
      return safe.replaceAll("\\P{ASCII}", "_");
    }
  }

  private static Path notLinked(Path path) {
    if (Files.isSymbolicLink(path)) {
      throw Workspace.linkRefused(path);
    }
    return path;
  }

  private void forgetOld() throws IOException {
    long limit = System.currentTimeMillis() - KEPT_FOR.toMillis();
    for (Path kept : Workspace.children(folder)) {
      if (kept.getFileName().toString().matches("[0-9a-f]{16}")
          && !Files.isSymbolicLink(kept)
          && kept.toFile().lastModified() < limit) {
        for (Path file : Workspace.children(kept)) {
          Files.deleteIfExists(file);
        }
        Files.deleteIfExists(kept);
      }
    }
  }
}
