package org.concgt.cli.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.io.FileUtils;

/**
 * Adds a Java runtime and a starter to the plain archive. {@code mvn package -Pstandalone} runs
 * this file as a source file, so it uses no class of the project.
 */
public final class StandaloneArchive {
  /** The libraries use much of java.se, and users' files come in any encoding. */
  private static final String MODULES = "java.se,jdk.charsets,jdk.unsupported";

  private static final int PROGRAM = 0100755;
  private static final int PLAIN = 0100644;

  private enum Platform {
    LINUX("start-concgt.sh"),
    MACOS("Start concgt.command"),
    WINDOWS("Start concgt.cmd");

    final String starter;

    Platform(String starter) {
      this.starter = starter;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Members are never compared.
  private record Member(String name, int mode, byte[] content) {}

  private StandaloneArchive() {}

  /**
   * The arguments are the plain tar.gz, the JDK for the platform, and the folder of the starters.
   */
  public static void main(String[] arguments) throws IOException {
    Path plain = Path.of(arguments[0]);
    Path jdk =
        Stream.of("", "Contents/Home", "lib/jvm", "Library/lib/jvm")
            .map(Path.of(arguments[1])::resolve)
            .filter(home -> Files.exists(home.resolve("release")))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        arguments[1]
                            + " is no JDK; give -Dstandalone.jdk a folder with the file `release`"
                            + " and the folder `jmods`."));
    Properties release = new Properties();
    release.load(new StringReader(Files.readString(jdk.resolve("release")).replace("\"", "")));
    if (Integer.parseInt(release.getProperty("JAVA_VERSION").replaceFirst("\\D.*", ""))
        != Runtime.version().feature()) {
      throw new IllegalArgumentException(
          jdk
              + " is Java "
              + release.getProperty("JAVA_VERSION")
              + ", and jlink takes only its own; run Maven on that version, or give a JDK "
              + Runtime.version().feature()
              + ".");
    }
    Platform platform =
        Platform.valueOf(
            release.getProperty("OS_NAME").toUpperCase(Locale.ROOT).replace("DARWIN", "MACOS"));
    String name =
        plain.getFileName().toString().replace(".tar.gz", "")
            + "-"
            + platform.name().toLowerCase(Locale.ROOT)
            + "-"
            + release.getProperty("OS_ARCH").replaceFirst("x86_64|amd64", "x64");

    List<Member> members = membersOf(plain);
    members.addAll(runtime(jdk, plain.resolveSibling("runtime")));
    String starter =
        Files.readString(
                Path.of(arguments[2], platform == Platform.WINDOWS ? "start.cmd" : "start.sh"))
            .replace("\r\n", "\n");
    members.add(
        new Member(
            platform.starter,
            PROGRAM,
            (platform == Platform.WINDOWS ? starter.replace("\n", "\r\n") : starter)
                .getBytes(UTF_8)));
    Path archive = plain.resolveSibling(name + (platform == Platform.WINDOWS ? ".zip" : ".tar.gz"));
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(archive))) {
      if (platform == Platform.WINDOWS) {
        zip(name, members, out);
      } else {
        tar(name, members, out);
      }
    }
    System.out.printf(Locale.ROOT, "Wrote %s, of %.0f MB.%n", archive, Files.size(archive) / 1e6);
  }

  private static List<Member> membersOf(Path plain) throws IOException {
    List<Member> members = new ArrayList<>();
    try (TarArchiveInputStream in =
        new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(plain)))) {
      for (TarArchiveEntry entry; (entry = in.getNextEntry()) != null; ) {
        if (entry.isFile()) {
          members.add(
              new Member(
                  entry.getName().replaceFirst("[^/]*/(\\./)?", ""),
                  (entry.getMode() & 0100) == 0 ? PLAIN : PROGRAM,
                  in.readAllBytes()));
        }
      }
    }
    return members;
  }

  private static List<Member> runtime(Path jdk, Path image) throws IOException {
    FileUtils.deleteDirectory(image.toFile());
    List<String> options =
        new ArrayList<>(
            List.of(
                "--add-modules",
                MODULES,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                image.toString()));
    // Some newer JDKs have no jmods, and link from their own runtime.
    if (Files.isDirectory(jdk.resolve("jmods"))
        || !Files.isSameFile(jdk, Path.of(System.getProperty("java.home")))) {
      options.addAll(List.of("--module-path", jdk.resolve("jmods").toString()));
    }
    if (ToolProvider.findFirst("jlink")
            .orElseThrow()
            .run(System.out, System.err, options.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("jlink failed; see its message above.");
    }
    List<Member> members = new ArrayList<>();
    try (Stream<Path> files = Files.walk(image)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name =
            "runtime/" + image.relativize(file).toString().replace(File.separatorChar, '/');
        // The machine that builds may know nothing of modes.
        members.add(
            new Member(
                name,
                name.matches("runtime/(bin/.*|lib/(jspawnhelper|jexec))") ? PROGRAM : PLAIN,
                Files.readAllBytes(file)));
      }
    }
    return members;
  }

  private static void zip(String folder, List<Member> members, OutputStream file)
      throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(file)) {
      for (Member member : members) {
        out.putNextEntry(new ZipEntry(folder + "/" + member.name));
        out.write(member.content);
      }
    }
  }

  private static void tar(String folder, List<Member> members, OutputStream file)
      throws IOException {
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(new GZIPOutputStream(file))) {
      out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Member member : members) {
        TarArchiveEntry entry = new TarArchiveEntry(folder + "/" + member.name);
        entry.setMode(member.mode);
        entry.setSize(member.content.length);
        out.putArchiveEntry(entry);
        out.write(member.content);
        out.closeArchiveEntry();
      }
    }
  }
}
