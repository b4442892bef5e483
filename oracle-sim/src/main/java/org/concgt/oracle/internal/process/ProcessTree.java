package org.concgt.oracle.internal.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Splitter;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Starts a command so that all it starts can be ended with it.
 *
 * <p>Java knows only a process's living descendants. Where the system has {@code setsid} and {@code
 * /proc}, as Linux does, the command gets a session of its own. That marks the processes whose
 * parents have gone too, and keeps the terminal's Ctrl-C from passing for a test's failure.
 */
public final class ProcessTree {
  private static final Optional<Path> SETSID =
      Files.exists(Path.of("/proc/self/stat")) ? find("setsid") : Optional.empty();
  private static final Duration GRACE = Duration.ofSeconds(1);
  private static final Duration POLL = Duration.ofMillis(10);

  /** Whether signals from the terminal pass the commands by. */
  public static boolean isShielded() {
    return SETSID.isPresent();
  }

  /** Starts a command with no input, and with both its outputs going to a file. */
  public static Process start(List<String> line, Map<String, String> environment, Path output)
      throws IOException {
    List<String> whole = new ArrayList<>(line);
    if (SETSID.isPresent()) {
      // Otherwise setsid would fail in the program's place, with an exit code that looks like its.
      if (find(line.get(0)).isEmpty()) {
        throw new IOException("no such program, or it is not executable");
      }
      whole.addAll(0, List.of(SETSID.get().toString(), "--"));
    }
    ProcessBuilder builder =
        new ProcessBuilder(whole).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().putAll(environment);
    restoreLocale(builder.environment());
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }

  /** concgt may have been started in another locale than the user's, to read accented paths. */
  private static void restoreLocale(Map<String, String> environment) {
    String users = environment.remove("CONCGT_LC_ALL");
    if (users != null) {
      environment.compute("LC_ALL", (name, ours) -> users.isEmpty() ? null : users);
    }
  }

  private static Optional<Path> find(String program) {
    String folders = program.contains("/") ? "" : System.getenv().getOrDefault("PATH", "");
    try {
      return Splitter.on(File.pathSeparatorChar)
          .splitToStream(folders)
          .map(folder -> Path.of(folder).resolve(program))
          .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
          .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Asks commands and all that they started to end, and after a second ends them by force. */
  public static void end(List<ProcessHandle> roots) {
    if (roots.isEmpty()) {
      return;
    }
    Set<String> sessions = roots.stream().map(root -> Long.toString(root.pid())).collect(toSet());
    Set<ProcessHandle> tree = new LinkedHashSet<>(roots);
    roots.stream()
        .filter(ProcessHandle::isAlive)
        .flatMap(ProcessHandle::descendants)
        .forEach(tree::add);
    refresh(tree, sessions);
    tree.forEach(ProcessHandle::destroy);
    long start = System.nanoTime();
    while (refresh(tree, sessions)) {
      long waited = System.nanoTime() - start;
      if (waited > GRACE.toNanos()) {
        tree.forEach(ProcessHandle::destroyForcibly);
      }
      if (waited > GRACE.multipliedBy(5).toNanos()) {
        return; // What is left belongs to another user, or is stuck in the kernel.
      }
      Uninterruptibles.sleepUninterruptibly(POLL);
    }
  }

  /** Adds the processes that were started since, drops the dead, and says whether any is left. */
  private static boolean refresh(Set<ProcessHandle> tree, Set<String> sessions) {
    List<ProcessHandle> found =
        ProcessHandle.allProcesses()
            .filter(
                each ->
                    each.parent().filter(tree::contains).isPresent()
                        || (isShielded() && sessions.contains(status(each, 3))))
            .toList();
    tree.addAll(found);
    // A zombie is dead, though Java calls it alive until its parent has collected it.
    tree.removeIf(each -> !each.isAlive() || status(each, 0).equals("Z"));
    return !tree.isEmpty();
  }

  /** A field of /proc/PID/stat, counted from the one after the name; empty if there is none. */
  private static String status(ProcessHandle process, int field) {
    try {
      String line = Files.readString(Path.of("/proc/" + process.pid() + "/stat"), ISO_8859_1);
      List<String> fields =
          Splitter.on(' ')
              .omitEmptyStrings()
              .splitToList(line.substring(line.lastIndexOf(')') + 1));
      return field < fields.size() ? fields.get(field) : "";
    } catch (IOException e) {
      return "";
    }
  }
}
