package org.concgt.oracle.internal.command;

import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.AtomicFile;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.oracle.internal.process.CommandTemplate;
import org.concgt.oracle.internal.process.Meter;

/**
 * All that decides what a pool's result is. A run keeps it in run.json, to notice a change.
 *
 * @param asks whether a person gives the results, so that any command only sets the pool up
 */
public record RunSettings(
    Optional<CommandTemplate> command, boolean asks, CommandItems listing, RunJudging judging) {
  private static final int FORMAT = 1;

  public RunSettings {
    if (!asks) {
      command.orElseThrow().requirePlace();
    }
    command.ifPresent(template -> template.requirePassable(listing.names()));
  }

  private Map<String, Object> fields() {
    // Otherwise no saved result depends on the time limit.
    boolean timeCounts =
        judging.onTimeout() == RunJudging.Meaning.POSITIVE
            || judging.onTimeout() == RunJudging.Meaning.NEGATIVE;
    Optional<CommandTemplate> test = command.filter(template -> !asks);
    return Json.object("ask", asks ? List.of("yes") : List.of())
        .with("command", test.map(CommandTemplate::arguments).orElse(List.of()))
        .with("always", listing.always().stream().sorted().toList())
        .with("items", List.of(Json.checksum(listing.names())))
        .with("separator", test.map(CommandTemplate::separator).stream().toList())
        .with("invert", judging.invert() ? List.of("yes") : List.of())
        .with("pattern", judging.pattern().map(Pattern::pattern).stream().toList())
        .with(
            "on-other-failure",
            judging.onOtherFailure() == RunJudging.DEFAULT.onOtherFailure()
                ? List.of()
                : List.of(judging.onOtherFailure().toString()))
        .with(
            "measure",
            judging.meter().flatMap(Meter::pattern).map(Pattern::pattern).stream().toList())
        .with(
            "measure-time",
            judging.meter().filter(meter -> meter.pattern().isEmpty()).isPresent()
                ? List.of("yes")
                : List.of())
        .with("repeat", List.of(Integer.toString(judging.repeat())))
        .with("at-least", List.of(Integer.toString(judging.atLeast())))
        .with("on-crash", List.of(judging.onCrash().toString()))
        .with("on-timeout", timeCounts ? List.of(judging.onTimeout().toString()) : List.of())
        .with(
            "timeout",
            judging.timeout().filter(limit -> timeCounts).stream()
                .map(limit -> Double.toString(limit.toMillis() / 1000.0))
                .toList());
  }

  void write(Path file) {
    AtomicFile.write(
        file, out -> Json.write(out, Json.object("format", FORMAT).with("settings", fields())));
  }

  /** Whether the runs that a file's settings made of a pool count for another result now. */
  boolean countsOtherwiseThan(Path file) {
    Json json = read(file);
    return Stream.of("repeat", "at-least", "on-other-failure")
        .anyMatch(key -> !saved(json, key).equals(fields().get(key)));
  }

  /** Whether a command gets names before all items that have no place in their list. */
  public boolean putsAlwaysFirst() {
    return !asks && !listing.withAlwaysLast().names().equals(listing.names());
  }

  RunSettings withAlwaysLast() {
    return new RunSettings(command, asks, listing.withAlwaysLast(), judging);
  }

  /** These settings, with the names in the order that a file's search has come to. */
  RunSettings inTheOrderOf(Path file) {
    RunSettings reordered = withAlwaysLast();
    return saved(read(file), "items").equals(reordered.fields().get("items")) ? reordered : this;
  }

  private static List<String> saved(Json file, String key) {
    return file.find("settings")
        .flatMap(settings -> settings.find(key))
        .map(value -> value.list(Json::text))
        .orElse(List.of());
  }

  private static Json read(Path file) {
    return Json.read(file, Text.of("add %s to start again", Setting.FORCE));
  }

  /**
   * How the settings in a file differ from these, where the saved runs would mean something else.
   */
  Optional<Message> difference(Path file) {
    Json json = read(file);
    if (json.get("format").integer() > FORMAT) {
      throw new InputException("%s was written by a newer concgt; upgrade concgt.", file);
    }
    for (Map.Entry<String, Object> field : fields().entrySet()) {
      String key = field.getKey();
      List<String> before = saved(json, key);
      // A run that stopped the search, or had no result, can be given a meaning afterwards.
      boolean open =
          switch (key) {
            case "on-crash" -> before.equals(List.of("stop")) || before.equals(List.of("skip"));
            case "on-timeout", "timeout" -> json.get("settings").get("timeout").list().isEmpty();
            // More runs of each pool add to those that were made.
            case "repeat" ->
                before.size() == 1
                    && Objects.requireNonNullElse(Ints.tryParse(before.get(0)), 1)
                        <= judging.repeat();
            case "at-least" -> judging.atLeast() > 1;
            case "on-other-failure" -> true;
            default -> false;
          };
      if (!open && !before.equals(field.getValue())) {
        return Optional.of(
            switch (key) {
              case "command" -> Text.of("another command (see %s)", file);
              case "items" -> Text.of("other items, or the items in another order");
              case "ask", "invert", "measure-time" ->
                  Text.of("%s%s", before.isEmpty() ? "no " : "", Setting.ofKey(key));
              default ->
                  before.isEmpty()
                      ? Text.of("no %s", Setting.ofKey(key))
                      : Text.of("%s %s", Setting.ofKey(key), String.join(" ", before));
            });
      }
    }
    return Optional.empty();
  }
}
