package org.concgt.cli.internal.launch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.cli.internal.terminal.ExitCode;

/**
 * Starts the program again in a UTF-8 locale, where it needs one. Under LC_ALL=C, Java has lost the
 * accents of its arguments and its working folder before {@code main} begins, and can name no file
 * that has any. The launcher sets such a locale itself, so this serves {@code java -jar}. It needs
 * Linux's /proc.
 */
public final class Utf8Restart {
  /**
   * The user's own LC_ALL, which the commands of {@code run} get back. The launcher sets it too.
   */
  private static final String USERS_LOCALE = "CONCGT_LC_ALL";

  private static final String RESTARTED_BY = "CONCGT_RESTARTED_BY";
  private static final Path SELF = Path.of("/proc/self");
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]");

  /** Whether file names are limited to ASCII, as they are where no locale is set. */
  static boolean isLocaleAscii() {
    return List.of("ANSI_X3.4-1968", "US-ASCII")
        .contains(System.getProperty("sun.jnu.encoding", ""));
  }

  /** The exit code of the second start, or nothing if this process is to do the work. */
  public static OptionalInt runIfNeeded() {
    endWithFirstStart();
    if (!isLocaleAscii() || System.getenv(USERS_LOCALE) != null) {
      return OptionalInt.empty();
    }
    try {
      // In ISO 8859-1, each character stands for one byte.
      String line = Files.readString(SELF.resolve("cmdline"), ISO_8859_1);
      if (!NOT_ASCII.matcher(line + Files.readSymbolicLink(SELF.resolve("cwd"))).find()) {
        return OptionalInt.empty();
      }
      return OptionalInt.of(
          run(
              Splitter.on('\0')
                  .splitToStream(line.substring(0, line.length() - 1))
                  .skip(1)
                  .map(Utf8Restart::quoted)
                  .collect(joining(" "))));
    } catch (IOException e) {
      // PathArgument then refuses the paths that were garbled.
      return OptionalInt.empty();
    }
  }

  /** Java can pass on ASCII alone, so the shell's printf makes the other bytes. */
  private static String quoted(String bytes) {
    return "'"
        + NOT_ASCII
            .matcher(bytes.replace("'", "'\\''"))
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        "'\"$(printf '\\%o')\"'".formatted((int) found.group().charAt(0))))
        + "'";
  }

  private static int run(String arguments) throws IOException {
    String java = System.getProperty("java.home") + "/bin/java";
    ProcessBuilder builder =
        new ProcessBuilder("/bin/sh", "-c", "exec \"$0\" " + arguments, java).inheritIO();
    Map<String, String> environment = builder.environment();
    environment.put(USERS_LOCALE, environment.getOrDefault("LC_ALL", ""));
    environment.put(RESTARTED_BY, Long.toString(ProcessHandle.current().pid()));
    environment.put("LC_ALL", "C.UTF-8");
    Process second = builder.start();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  second.destroy();
                  second.onExit().join();
                }));
    return second.onExit().join().exitValue();
  }

  /** If the first is killed outright, the second must not go on, and keep the folder's lock. */
  private static void endWithFirstStart() {
    String first = System.getenv(RESTARTED_BY);
    if (first != null) {
      ProcessHandle.current()
          .parent()
          .filter(parent -> first.equals(Long.toString(parent.pid())))
          .ifPresent(Utf8Restart::watch);
    }
  }

  private static void watch(ProcessHandle parent) {
    Thread watcher =
        new Thread(
            () -> {
              while (ProcessHandle.current().parent().equals(Optional.of(parent))) {
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(100));
              }
              System.exit(ExitCode.BAD_INPUT);
            });
    watcher.setDaemon(true);
    watcher.start();
  }
}
