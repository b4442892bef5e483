package org.concgt.cli.internal.web.workspace;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.files.ExperimentFiles;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.text.Prose;
import org.concgt.model.InputException;

/** The served folder. No name and no symbolic link leads out of it. */
public final class Workspace {
  /** The name of the experiment that the served folder itself holds, if it does. */
  private static final String ITSELF = ".";

  private static final Pattern NEW_NAME =
      Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{M}\\p{N} _.,+()-]{0,58}[\\p{L}\\p{M}\\p{N})])?");

  /** The folder for experiments that are put aside. */
  private static final String ASIDE = "put-aside";

  /** The folders within an experiment that its steps read or write. */
  private static final Pattern OWN_FOLDER =
      Pattern.compile("(round|replaced)-[0-9]+|simulation|original");

  private final Path root;

  /** Opens a folder, and makes it if it is missing. */
  public Workspace(Path folder) {
    try {
      root = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
    } catch (IOException e) {
      throw new InputException(
          "%s is not a folder, and cannot be made one; name the folder for your experiments.",
          folder);
    }
  }

  public Path root() {
    return root;
  }

  /** The names of the experiments, the last changed first. */
  public List<String> names() {
    Stream<String> within =
        children(root).stream()
            .filter(path -> Files.isDirectory(path) && isInside(path))
            .map(path -> path.getFileName().toString())
            .filter(name -> !name.startsWith(".") && !OWN_FOLDER.matcher(name).matches());
    return Stream.concat(Stream.of(ITSELF), within)
        .filter(name -> ExperimentFiles.exists(root.resolve(name)))
        .sorted(Comparator.comparingLong(name -> -root.resolve(name).toFile().lastModified()))
        .toList();
  }

  /** The names of the experiments that were put aside. */
  public List<String> namesAside() {
    Path aside = root.resolve(ASIDE);
    return Files.isSymbolicLink(aside)
        ? List.of()
        : children(aside).stream()
            .filter(path -> !Files.isSymbolicLink(path) && ExperimentFiles.exists(path))
            .map(path -> path.getFileName().toString())
            .toList();
  }

  /** Whether an experiment has a folder within the served one, which can be moved. */
  public boolean isMovable(String name) {
    return !name.equals(ITSELF);
  }

  public void rename(String name, String newName) {
    Path target = folderFor(newName);
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !name.equalsIgnoreCase(newName)) {
      throw new InputException("There is a %s already; choose another name.", newName)
          .about("--name");
    }
    move(experiment(name), target);
  }

  public void putAside(String name) {
    Path aside = root.resolve(ASIDE);
    requireInside(aside);
    move(experiment(name), aside.resolve(freeName(aside, name)));
  }

  /** Brings an experiment back, under another name if its own is taken. */
  public void restore(String name) {
    if (!namesAside().contains(name)) {
      throw new InputException("No experiment of that name is put aside; reload the page.");
    }
    move(root.resolve(ASIDE).resolve(name), root.resolve(freeName(name)));
  }

  private void move(Path from, Path to) {
    if (from.equals(root)) {
      throw new InputException(
          "This experiment is the served folder itself; stop the page, and move that folder.");
    }
    // No command may be at work on it, and Windows moves no folder whose lock is open.
    FolderLock.take(from).close();
    try {
      Files.createDirectories(requireNonNull(to.getParent()));
      Files.move(from, to);
    } catch (IOException e) {
      throw new InputException(
          "Cannot move %s; close its files in other programs, and try again.", from);
    }
  }

  /** What to call an experiment. */
  public String title(String name) {
    return Prose.printable(name.equals(ITSELF) ? String.valueOf(root.getFileName()) : name);
  }

  /** The folder of an experiment that exists. */
  public Path experiment(String name) {
    if (!names().contains(name)) {
      throw new InputException(
          "There is no experiment of that name here; it may have been moved or renamed.");
    }
    return checked(root.resolve(name).normalize());
  }

  /** The folder for a new experiment. It may hold an old one. */
  public Path folderFor(String name) {
    if (!NEW_NAME.matcher(name).matches()
        || name.equalsIgnoreCase(ASIDE)
        || OWN_FOLDER.matcher(name).matches()) {
      throw new InputException(
              "Give a name of up to 60 letters, digits, spaces and hyphens, such as screen-1, which"
                  + " begins and ends with a letter or a digit.")
          .about("--name");
    }
    try {
      return checked(root.resolve(name));
    } catch (InvalidPathException e) {
      throw new InputException("This computer cannot name a folder so; use the letters A to Z.")
          .about("--name");
    } catch (InputException e) {
      throw e.about("--name");
    }
  }

  /** A name such as {@code example} or {@code example-2} that nothing has yet. */
  public String freeName(String stem) {
    return freeName(root, stem);
  }

  private static String freeName(Path folder, String stem) {
    return IntStream.iterate(1, k -> k + 1)
        .mapToObj(k -> k == 1 ? stem : stem + "-" + k)
        .filter(name -> Files.notExists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }

  /** Refuses a folder through which reading or writing could leave the served one. */
  @CanIgnoreReturnValue
  Path checked(Path folder) {
    requireInside(folder);
    for (Path child : children(folder)) {
      if (OWN_FOLDER.matcher(child.getFileName().toString()).matches()) {
        checked(child);
      } else {
        requireInside(child);
      }
    }
    return folder;
  }

  private void requireInside(Path path) {
    if (Files.isSymbolicLink(path) && (!isInside(path) || Files.isDirectory(path))) {
      throw linkRefused(path);
    }
  }

  static InputException linkRefused(Path path) {
    return new InputException(
        "%s is a link to another place, and the page stays within its folder; put a copy there"
            + " instead.",
        path);
  }

  private boolean isInside(Path path) {
    try {
      return path.toRealPath().startsWith(root);
    } catch (IOException dangling) {
      return false;
    }
  }

  /** What a folder holds; nothing if it is missing or no folder. */
  static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
