package org.concgt.cli.internal.web.view;

import static java.util.Map.entry;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.message.Wording;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** Messages in the terms of the page: the labels of its fields, and short paths. */
public final class PageWording extends Wording {
  /** The labels of the fields. A field's name is the key of its setting. */
  public static final Map<String, String> LABELS =
      Map.ofEntries(
          entry("items", "Items"),
          entry("sizes", "Sizes"),
          entry("exact", "These sizes are exact"),
          entry("kinds", "Column of kinds"),
          entry("causes", "Independent causes"),
          entry("inhibitors", "Inhibitors"),
          entry("signal", "Signal"),
          entry("least-effect", "Least effect"),
          entry("hit-rate", "Share of hits"),
          entry("strengths", "Simulated strengths"),
          entry("baseline", "Simulated baseline"),
          entry("noise", "Simulated noise"),
          entry("relative-noise", "Simulated relative noise"),
          entry("strays", "Simulated stray wells"),
          entry("saturation", "Simulated saturation"),
          entry("fading", "Simulated fading"),
          entry("plate-shift", "Simulated plate shift"),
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
          entry("apart", "Items to keep apart"),
          entry("wells-per-pool", "Wells for one pool"),
          entry("withdraw", "Item to withdraw"),
          entry("add", "Add items"),
          entry("made", "Pools as they were made"),
          entry("lose", "Well to drop"),
          entry("correct", "Well to correct"),
          entry("discard-round", "Discard the round"),
          entry("seed", "Seed"),
          entry("sheet", "Sheet"),
          entry("means", "Meanings"),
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

  /** The labels of the signals, by their names. */
  public static final ImmutableMap<String, String> SIGNALS =
      ImmutableMap.of("high", "Higher", "low", "Lower", "ct", "qPCR cycles");

  private final Path root;
  private final UnaryOperator<String> poolNames;

  /** Paths are given from this folder on, and a dropped file by its name alone. */
  public PageWording(Path root) {
    this(root, UnaryOperator.identity());
  }

  private PageWording(Path root, UnaryOperator<String> poolNames) {
    this.root = root;
    this.poolNames = poolNames;
  }

  /**
   * The same, with the well of each pool of this experiment, since the page's plates show wells.
   */
  public PageWording within(ExperimentFolder folder) {
    return new PageWording(root, new PoolWells(folder)::withWell);
  }

  @Override
  protected Object name(Object part) {
    if (part instanceof Setting.Value stated) {
      return Prose.printable(value(stated.setting(), stated.value()));
    }
    return Prose.printable(
        part instanceof Setting setting
            ? label(setting)
            : part instanceof Text.PoolName pool
                ? poolNames.apply(pool.name())
                : part instanceof Path path ? shortened(path) : part.toString());
  }

  private static String label(Setting setting) {
    if (setting == Setting.COLUMN || setting == Setting.ROLE) {
      return "the roles above the columns";
    }
    // Messages name the signal for what stating one does.
    return setting == Setting.SIGNAL
        ? "decoding from numbers"
        : "“" + LABELS.getOrDefault(setting.key(), setting.key()) + "”";
  }

  private static String value(Setting setting, String value) {
    return switch (setting) {
      case MAX_POOL_SIZE -> "at most " + value + " items in a well";
      case MAX_POOLS_PER_ITEM -> "at most " + value + " wells for one item";
      case ROUNDS ->
          value.equals("any") ? "testing one well at a time" : "a plan of " + value + " rounds";
      case DESIGN -> "the " + value + " design";
      case FORMAT ->
          value.equals("opentrons-py") ? "the Opentrons protocol" : "the format " + value;
      case TIPS -> "a new tip for each " + value;
      case ROLE ->
          value
              .replaceFirst("^([0-9]+)=", "column $1=")
              .replaceFirst("^(?!column [0-9]+=)(.*)=", "“$1”=")
              .replaceFirst("=([a-z-]+)$", " to “$1”");
      case MEANS -> value + " under " + label(setting);
      case DECIMAL -> "a decimal " + value;
      case SIGNAL -> "the signal to “" + SIGNALS.getOrDefault(value, value) + "”";
      case FALSE_POSITIVE, FALSE_NEGATIVE, SUCCESS, HIT_RATE ->
          label(setting)
              + " set to "
              + new BigDecimal(value).movePointRight(2).toPlainString()
              + "%";
      default -> label(setting) + " set to " + value;
    };
  }

  /** A text that may hold the paths of dropped files, with their names alone. */
  public String withoutUploads(String text) {
    String folder = Pattern.quote(root.resolve(Uploads.FOLDER).toString());
    return text.replaceAll(folder + ".\\p{XDigit}+.", "");
  }

  private String shortened(Path path) {
    if (!path.startsWith(root) || path.equals(root)) {
      return path.toString();
    }
    return String.valueOf(
        path.startsWith(root.resolve(Uploads.FOLDER)) ? path.getFileName() : root.relativize(path));
  }

  @Override
  protected String words(Advice advice) {
    return switch (advice) {
      case SWITCH_ON -> "tick %s";
      case LEAVE_OUT -> "clear %s";
      case HOW_TO_FORCE -> "";
      case SKIP_NAME -> "add it under %s";
      case TABLE_WITH_KINDS -> "give a table";
      case ANY_NUMBER_OF_ROUNDS -> "answer “I don’t know” for the rounds";
      case THAT_THE_SIZES_ALLOW -> "that you allow";
      case FITTING_DESIGNS -> "Under More choices, “Design” can be: %s.";
      case LARGER_ROUNDS -> "Raising “Wells in a round”, under More choices,";
      case SAY_WHETHER_HEADER -> "say under “Header row” whether there is one";
      case CHOOSE_ITEM_COLUMN -> "give one of %2$s the role “item”";
      case SAY_WHAT_ROWS_ARE -> "choose under “Each row is”";
      case POSITIVES_ARE_BELOW -> "choose “below” for the positive readings";
      case GIVE_EVERY_PLATE -> "add the files of the other plates";
      case TAKE_ALL_READOUTS -> "";
      case FOR_OTHER_ROUND -> "enter it for round %s";
      case SOURCE_MAP -> "the download “Source map” shows that";
      case DECODE -> "decode it on the Answer screen";
      case DECODE_SAME_FILE -> "drop the same file on the Results screen";
      case OTHER_COMMAND -> "A command in a terminal";
      case ALLOW_FOR ->
          "You can allow for that rule with the button above, and keep these results.";
      case LOOK_FOR_INHIBITOR -> "You can look for one with the button above.";
      case USE -> "set %s at the foot of this page";
      default -> advice.words();
    };
  }

  /** An error for the scripts: the field beside which it belongs, and its words. */
  public Map<String, Object> refusal(InputException error) {
    return Json.object("field", error.option().map(option -> option.substring(2)).orElse(""))
        .with("inFile", error.place().isPresent())
        .with("message", of(error.message()));
  }
}
