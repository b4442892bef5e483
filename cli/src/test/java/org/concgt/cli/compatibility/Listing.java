package org.concgt.cli.compatibility;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a build offers, as sorted lines of the form {@code subject: fact}.
 *
 * <p>A later build may add facts, and must keep the old ones. A fact that begins with "requires" is
 * a duty of the caller, so the opposite holds: it may go, and an old subject may not gain one.
 */
final class Listing {
  private static final String SEPARATOR = ": ";
  private static final String REQUIRES = SEPARATOR + "requires ";

  private final SortedSet<String> lines = new TreeSet<>();

  static Listing read(Path file) throws IOException {
    Listing listing = new Listing();
    listing.lines.addAll(Files.readAllLines(file));
    return listing;
  }

  /** Writes a file that must not exist, since a release's listing never changes. */
  void write(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, String.join("\n", lines) + "\n", StandardOpenOption.CREATE_NEW);
  }

  void offer(String subject, String fact) {
    lines.add(subject + SEPARATOR + fact);
  }

  void require(String subject, String duty) {
    lines.add(subject + REQUIRES + duty);
  }

  List<String> lines() {
    return List.copyOf(lines);
  }

  /** The changes since a release that would break a program written against it. */
  List<String> breaksSince(Listing release) {
    Set<String> oldSubjects = release.lines.stream().map(Listing::subject).collect(toSet());
    Stream<String> gone =
        release.lines.stream().filter(line -> !line.contains(REQUIRES) && !lines.contains(line));
    Stream<String> newDuties =
        lines.stream()
            .filter(line -> line.contains(REQUIRES) && !release.lines.contains(line))
            .filter(line -> oldSubjects.contains(subject(line)));
    return Stream.concat(gone.map(line -> "gone  " + line), newDuties.map(line -> "new   " + line))
        .toList();
  }

  private static String subject(String line) {
    return line.substring(0, line.indexOf(SEPARATOR));
  }
}
