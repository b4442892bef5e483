package org.concgt.oracle.internal.process;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/**
 * A program and its arguments, with places for a pool. No shell reads them.
 *
 * <ul>
 *   <li><code>{}</code> becomes the path of a file with the items, one a line.
 *   <li><code>{items}</code> becomes the items, joined by the separator.
 *   <li>An argument with <code>{item}</code> is passed once for each item.
 * </ul>
 *
 * <p>After a dollar sign these are left alone, since they are then a script's own variables.
 */
public record CommandTemplate(List<String> arguments, String separator) {
  /** The environment variable that holds the name of the run. */
  public static final String RUN_NAME = "CONCGT_POOL";

  private static final Pattern PLACE = Pattern.compile("(?<!\\$)\\{(items?)?}");
  private static final String EACH = "{item}";
  private static final String JOINED = "{items}";

  public CommandTemplate {
    arguments = List.copyOf(arguments);

    if (has(arguments.get(0), EACH)) {
      throw new InputException("{item} cannot stand for the program; name a program before it.");
    }
  }

  private static boolean has(String argument, String place) {
    return PLACE.matcher(argument).results().anyMatch(found -> found.group().equals(place));
  }

  /** Whether the command is given the pool. */
  public boolean hasPlace() {
    return arguments.stream().anyMatch(PLACE.asPredicate());
  }

  public void requirePlace() {
    if (!hasPlace()) {
      throw new InputException(
          "The command would not learn which items to test; put {} (a file of the items), {item}"
              + " (an argument for each) or {items} (all in one) among its arguments.");
    }
  }

  /** On Windows, refuses what would reach {@code cmd.exe} as a command. */
  public void requireSafeOnWindows(List<String> names, Path folder) {
    if (!WindowsShell.reads(arguments)) {
      return;
    }
    if (uses(EACH) || uses(JOINED)) {
      names.forEach(
          name ->
              WindowsShell.requirePlain(
                  name, Setting.ITEMS.flag(), "pass the items in a file, with {}"));
    }
    if (uses(JOINED)) {
      WindowsShell.requirePlain(
          separator, Setting.SEPARATOR.flag(), Text.of("choose another %s", Setting.SEPARATOR));
    }
    if (uses("{}")) {
      WindowsShell.requirePlain(folder.toAbsolutePath().toString(), "DIR", "choose another folder");
    }
  }

  private boolean uses(String place) {
    return arguments.stream().anyMatch(argument -> has(argument, place));
  }

  /** The command for one pool, as it must be typed in a shell. */
  public String typed(List<String> names, Path file) {
    // A script may build a path from the variable, and must not find it empty.
    return (File.separatorChar == '/' ? RUN_NAME + "=again " : "")
        + expand(names, file).stream().map(Prose::typed).collect(Collectors.joining(" "));
  }

  /** Refuses names that the command could not tell apart from two names. */
  public void requirePassable(List<String> names) {
    boolean joined = !separator.isEmpty() && uses(JOINED);
    boolean asArguments = uses(EACH) || uses(JOINED);
    requireEncodable(arguments);
    requireEncodable(asArguments ? names : List.of());
    for (String name : names) {
      if (name.chars().anyMatch(each -> each == '\n' || each == '\r' || each == 0)) {
        throw new InputException(
            Setting.ITEMS,
            "The item \"%s\" has a line break or a null character; rename it.",
            name.replaceAll("\\p{Cntrl}", "?"));
      }
      if (joined && name.contains(separator)) {
        throw new InputException(
            "The item \"%s\" contains \"%s\", which separates the items in {items}; choose another"
                + " %s.",
            name, separator, Setting.SEPARATOR);
      }
    }
  }

  /** Java would pass a question mark for a character that the locale lacks. */
  private static void requireEncodable(List<String> texts) {
    CharsetEncoder encoder =
        Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")).newEncoder();
    for (String text : File.separatorChar == '/' ? texts : List.<String>of()) {
      if (!encoder.canEncode(text)) {
        throw new InputException(
            "\"%s\" cannot be passed as an argument in this locale; set LC_ALL=C.UTF-8.", text);
      }
    }
  }

  /** The command line for one pool. */
  public List<String> expand(List<String> names, Path file) {
    List<String> line = new ArrayList<>();
    for (String argument : arguments) {
      for (String name : has(argument, EACH) ? names : List.of("")) {
        line.add(
            PLACE
                .matcher(argument)
                .replaceAll(
                    found ->
                        Matcher.quoteReplacement(
                            switch (found.group()) {
                              case EACH -> name;
                              case JOINED -> String.join(separator, names);
                              default -> file.toAbsolutePath().toString();
                            })));
      }
    }
    return line;
  }
}
