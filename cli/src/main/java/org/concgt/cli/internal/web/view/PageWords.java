package org.concgt.cli.internal.web.view;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.internal.json.Json;
import org.concgt.internal.text.Prose;
import org.concgt.model.InputException;

/**
 * Puts the modules' messages, which name flags and commands, into the words of the page. A flag
 * becomes the label of its field. What stands in quotes is the user's, and stays.
 */
public final class PageWords {
  /** The labels of the fields, by their names, which are those of the flags. */
  public static final Map<String, String> LABELS =
      Map.ofEntries(
          entry("items", "Items"),
          entry("sizes", "Sizes"),
          entry("exact", "These sizes are exact"),
          entry("kinds", "Column of kinds"),
          entry("causes", "Independent causes"),
          entry("inhibitors", "Inhibitors"),
          entry("rounds", "Rounds"),
          entry("design", "Design"),
          entry("success", "Chance of success"),
          entry("pools", "Wells in round 1"),
          entry("pools-per-round", "Wells in a round"),
          entry("max-pool-size", "Items in a well"),
          entry("max-pools-per-item", "Wells for one item"),
          entry("false-positive", "False positives"),
          entry("false-negative", "False negatives"),
          entry("plate", "Plates"),
          entry("controls", "Control wells"),
          entry("seed", "Seed"),
          entry("sheet", "Sheet"),
          entry("column", "Column"),
          entry("skip", "Names to leave out"),
          entry("header", "Header row"),
          entry("delimiter", "Separator"),
          entry("encoding", "Encoding"),
          entry("decimal", "Decimal mark"),
          entry("rows", "Each row is"),
          entry("block", "Blocks"),
          entry("where", "Only rows with"),
          entry("plates", "Plate names"),
          entry("replicates", "Repeated pools are replicates"),
          entry("positives", "The file lists the positive pools"),
          entry("format", "Format"),
          entry("volume", "Volume of a transfer"),
          entry("increment", "Instrument’s step"),
          entry("well-capacity", "Well capacity"),
          entry("source-volume", "Source volume"),
          entry("source-plate", "Items’ plates"),
          entry("tips", "New tip"),
          entry("robot", "Opentrons robot"),
          entry("pipette", "Opentrons pipette"),
          entry("positive-above", "Threshold"),
          entry("positive-below", "Threshold"),
          entry("source-labware", "Items’ labware"),
          entry("dest-labware", "Pools’ labware"));

  private record Rewording(Pattern phrase, String words) {
    Rewording(String phrase, String words) {
      this(Pattern.compile(phrase), words);
    }
  }

  /** Where a label in place of the flag would not make a sentence. The order matters. */
  private static final List<Rewording> REWORDINGS =
      List.of(
          new Rewording(
              "--sizes is missing, and without it no plan is sure to end in ([^;]*);.*",
              "No plan is sure to end in $1 unless you say how many items there are to find. Say so"
                  + " here, or answer “I don’t know” for the rounds."),
          new Rewording(
              "leave out --rounds or --design", "allow more rounds, or take the usual design"),
          new Rewording(
              "The balanced design cannot reach the stated success within",
              "No plan is likely enough to find the answer within"),
          new Rewording(
              "These fit the problem \\(--design NAME\\):", "Under More choices, --design can be:"),
          new Rewording("--design balanced --rounds \\d", "the usual design"),
          new Rewording(
              "--format opentrons-py --tips item", "--format opentrons-py and --tips item"),
          new Rewording(
              "A larger --pools-per-round takes",
              "Raising --pools-per-round, under More choices, takes"),
          new Rewording(" that --sizes allows", " that you allow"),
          new Rewording(",? or take them all with decode --each", ""),
          new Rewording("--max-pool-size ([0-9,]*[0-9])", "at most $1 items in a well"),
          new Rewording("--max-pools-per-item ([0-9,]*[0-9])", "at most $1 wells for one item"),
          new Rewording("leave it out with --skip .*", "add it under --skip."),
          new Rewording("or --round (\\d+)", "or enter it for round $1"),
          new Rewording(
              "give the same file to `concgt decode`", "drop the same file on the Results screen"),
          new Rewording("--tips item", "a new tip only for each item"),
          new Rewording("--format opentrons-py", "the Opentrons protocol"),
          new Rewording("--format pools or matrix", "the list of pools or the matrix"),
          new Rewording("an(other| instrument's) --format", "an$1 format"),
          new Rewording("a denser --plate\\b", "denser plates"),
          new Rewording("a --plate of", "plates of"),
          new Rewording(
              "(To look for them|To plan for that), use (--[a-z-]+)",
              "$1, set $2 at the foot of this page"),
          new Rewording("leave out --rounds", "answer “I don’t know” for the rounds"),
          new Rewording(
              "The items have no kinds;.*|--sizes names kinds, but the items have none;.*",
              "The items have no kinds; give a table with a column named kind, or name its column"
                  + " under --kinds."),
          new Rewording(",? or a number with --items", ", or just their number"),
          new Rewording(
              " To go on from here with the same results, add --.*",
              " You can allow for that rule with the button above, and keep these results."),
          new Rewording(
              " To look for one, add --inhibitors \\d+ and go on\\.",
              " You can look for one with the button above."),
          new Rewording(
              "until they are decoded with --.*",
              "until more causes or inhibitors are allowed for."),
          new Rewording(" \\(--[a-z-]+( NAME| (looks|plans) for them)?\\)", ""),
          new Rewording(
              "; `--format sources[^`]*` writes that map",
              "; the download “Source map” shows that"),
          new Rewording("`plan --plate (\\d+)`", "a plan with $1 wells"),
          new Rewording("Another `concgt run` or other command", "A command in a terminal"),
          new Rewording("`concgt next` then adds", "A further round then adds"),
          new Rewording("[;.]( For certainty,)? `concgt compare` lists[^.]*\\.", "."),
          new Rewording("run `concgt decode[^`]*`", "decode it on the Answer screen"),
          new Rewording("to `concgt decode` again", "again"),
          new Rewording(" again with --force", " again"),
          new Rewording("--positive-above( X)? or --positive-below( X)?", "a threshold"),
          new Rewording("--positive-below with", "a threshold:"),
          new Rewording("give --positive-(above|below)", "choose “$1” for the positive readings"),
          new Rewording("give --header or --no-header", "say which under --header"),
          new Rewording("with --no-header", "without a header row"),
          new Rewording("give --rows pools or --rows items", "choose under --rows"),
          new Rewording("(?:give|add|or) (--replicates|--positives|--exact)", "tick $1"),
          new Rewording("--rounds any", "testing one well at a time"),
          new Rewording("--rounds (\\d)", "a plan of $1 rounds"),
          new Rewording("with --decimal (point|comma)", "with a decimal $1"),
          new Rewording("such as --[a-z-]+ ", "such as "),
          new Rewording("(--[a-z-]+) (?:NAME=VALUE|NAME,NAME|NAME|N,N|N)\\b", "$1"),
          new Rewording(
              "give (--[a-z-]+) (?:with )?(one of|a number|the number|none|\\d)", "set $1 to $2"),
          new Rewording("give (--[a-z-]+)", "set $1"),
          new Rewording("leave out (--[a-z-]+)", "clear $1"));

  private static final Pattern FLAG_OR_QUOTE =
      Pattern.compile("\"[^\"]*\"|`[^`]*`|(?<![^\\s(])--([a-z]+(?:-[a-z]+)*)");

  /** The flags that take a fraction, where the page takes a percentage. */
  private static final Pattern FRACTION =
      Pattern.compile("(--false-positive|--false-negative|--success) (0\\.[0-9]+)");

  private final Pattern ownPaths;

  /** Paths are given from this folder on, and a dropped file by its name alone. */
  public PageWords(Path root) {
    ownPaths =
        Pattern.compile(
            Pattern.quote(root.toString())
                + "[/\\\\]("
                + Pattern.quote(Uploads.FOLDER)
                + "[/\\\\][0-9a-f]{16}[/\\\\])?");
  }

  /** A message without flags, commands and long paths. */
  public String of(String message) {
    String text = ownPaths.matcher(message).replaceAll("");
    text =
        FRACTION
            .matcher(text)
            .replaceAll(
                found ->
                    "$1 set to "
                        + new BigDecimal(found.group(2)).movePointRight(2).toPlainString()
                        + "%");
    for (Rewording each : REWORDINGS) {
      text = each.phrase().matcher(text).replaceAll(each.words());
    }
    return Prose.printable(
        FLAG_OR_QUOTE
            .matcher(text)
            .replaceAll(
                found -> {
                  String label = found.group(1) == null ? null : LABELS.get(found.group(1));
                  return Matcher.quoteReplacement(
                      label == null ? found.group() : "“" + label + "”");
                }));
  }

  public List<String> of(List<String> messages) {
    return messages.stream().map(this::of).toList();
  }

  /** An error for the scripts: the field beside which it belongs, and its words. */
  public Map<String, Object> refusal(InputException error) {
    String field = error.option().map(option -> option.substring(2)).orElse("");
    String message = String.valueOf(error.getMessage());
    // The page asks whether to go on, and needs no cure.
    return Json.object(
        "field",
        field,
        "inFile",
        error.place().isPresent(),
        "message",
        of(field.equals("force") ? message.replaceFirst("(?s);[^;]*--force.*", ".") : message));
  }
}
