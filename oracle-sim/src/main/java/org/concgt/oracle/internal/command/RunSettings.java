package org.concgt.oracle.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.concgt.internal.json.Json;
import org.concgt.internal.output.AtomicFile;
import org.concgt.model.InputException;

/** All that decides what a pool's result is. A run keeps it in run.json, to notice a change. */
public record RunSettings(CommandTemplate command, CommandItems listing, RunJudging judging) {
  private static final int FORMAT = 1;

  public RunSettings {
    command.requirePassable(listing.names());
  }

  private Map<String, Object> fields() {
    // Otherwise no saved result depends on the time limit.
    boolean timeCounts =
        judging.onTimeout() == RunJudging.Meaning.POSITIVE
            || judging.onTimeout() == RunJudging.Meaning.NEGATIVE;
    return Json.object(
        "command", command.arguments(),
        "always", listing.always().stream().sorted().toList(),
        "items", List.of(Json.checksum(listing.names())),
        "separator", List.of(command.separator()),
        "invert", judging.invert() ? List.of("yes") : List.of(),
        "pattern", judging.pattern().map(Pattern::pattern).stream().toList(),
        "repeat", List.of(Integer.toString(judging.repeat())),
        "at-least", List.of(Integer.toString(judging.atLeast())),
        "on-crash", List.of(judging.onCrash().toString()),
        "on-timeout", timeCounts ? List.of(judging.onTimeout().toString()) : List.of(),
        "timeout",
            judging.timeout().filter(limit -> timeCounts).stream()
                .map(limit -> Double.toString(limit.toMillis() / 1000.0))
                .toList());
  }

  void write(Path file) {
    AtomicFile.write(
        file, out -> Json.write(out, Json.object("format", FORMAT, "settings", fields())));
  }

  /** How the settings in a file differ from these, where that would give other results. */
  Optional<String> difference(Path file) {
    Json json = Json.read(file, "add --force to start again");
    if (json.get("format").integer() > FORMAT) {
      throw new InputException("%s was written by a newer concgt; upgrade concgt.", file).at(file);
    }
    for (Map.Entry<String, Object> field : fields().entrySet()) {
      String key = field.getKey();
      List<String> before = json.get("settings").get(key).list(Json::text);
      // A run that stopped the search, or had no result, can be given a meaning afterwards.
      boolean open =
          switch (key) {
            case "on-crash" -> before.equals(List.of("stop")) || before.equals(List.of("skip"));
            case "on-timeout", "timeout" -> json.get("settings").get("timeout").list().isEmpty();
            default -> false;
          };
      if (!open && !before.equals(field.getValue())) {
        return Optional.of(
            switch (key) {
              case "command" -> "another command (see " + file + ")";
              case "items" -> "other items, or the items in another order";
              case "invert" -> before.isEmpty() ? "no --invert" : "--invert";
              default ->
                  before.isEmpty() ? "no --" + key : "--" + key + " " + String.join(" ", before);
            });
      }
    }
    return Optional.empty();
  }
}
