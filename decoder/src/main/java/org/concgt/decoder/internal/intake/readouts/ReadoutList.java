package org.concgt.decoder.internal.intake.readouts;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Readout;
import org.concgt.lab.TableOptions;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** Read-outs as the user sees them: with their first values, and the flags that select them. */
public final class ReadoutList {
  private static final int MOST_LISTED = 40;
  private static final int MOST_NAMED = 1000;
  private static final int VALUES_SHOWN = 4;
  private static final int LONGEST_VALUE = 14;

  static Readout described(TableFile file, FileReadout readout, String name) {
    List<Readout.Value> values = List.of();
    Optional<InputException> fault = Optional.empty();
    try {
      values = readout.values();
    } catch (InputException e) {
      fault = Optional.of(e);
    }
    TableOptions options = options(file, readout);
    return new Readout(
        name,
        readout.table().sheet(),
        readout.top().line(),
        readout.fullTitle(),
        readout.wavelength(),
        values,
        flags(file.options(), options),
        options,
        fault);
  }

  /** Blocks are numbered through all sheets, but tables of pools need their sheet. */
  private static TableOptions options(TableFile file, FileReadout readout) {
    return readout.pools().isPresent() && file.tables().size() > 1
        ? readout.options().withSheet(readout.table().sheet())
        : readout.options();
  }

  /** The arguments that select a read-out, beside those that the file was read with. */
  public static List<String> flags(TableFile file, FileReadout readout) {
    return flags(file.options(), options(file, readout));
  }

  private static List<String> flags(TableOptions stated, TableOptions options) {
    return choices(stated, options).stream()
        .flatMap(each -> Stream.of(each.setting().flag(), each.value()))
        .toList();
  }

  private static List<Setting.Value> choices(TableOptions stated, TableOptions options) {
    List<Setting.Value> choices = new ArrayList<>();
    if (!options.sheet().equals(stated.sheet())) {
      options.sheet().map(Setting.SHEET::with).ifPresent(choices::add);
    }
    if (!options.blocks().isEmpty() && !options.blocks().equals(stated.blocks())) {
      choices.add(Setting.BLOCK.with(Joiner.on(',').join(options.blocks())));
    }
    if (!options.plates().equals(stated.plates())) {
      choices.add(Setting.PLATES.with(String.join(",", options.plates())));
    }
    options.where().stream()
        .filter(where -> !stated.where().contains(where))
        .forEach(where -> choices.add(Setting.WHERE.with(where.column() + "=" + where.value())));
    if (!options.column().equals(stated.column())) {
      options.column().map(Setting.COLUMN::with).ifPresent(choices::add);
    }
    return choices;
  }

  static InputException choose(
      TableFile file, List<FileReadout> readouts, List<FileReadout> unlikely, List<String> notes) {
    boolean byPool = readouts.stream().allMatch(each -> each.pools().isPresent());
    long blocks = readouts.stream().map(each -> each.options().blocks()).distinct().count();
    List<Setting> choices =
        Lists.transform(
            choices(file.options(), options(file, readouts.get(0))), Setting.Value::setting);
    Setting option =
        blocks > 1 && !choices.contains(Setting.SHEET)
            ? Setting.BLOCK
            : choices.stream()
                .filter(each -> each != Setting.BLOCK)
                .findFirst()
                .orElse(Setting.BLOCK);
    Message question =
        Text.of(
            "holds %s; choose one %s%s%s",
            Prose.count(readouts.size(), "read-out"),
            option == Setting.BLOCK
                ? Text.of(
                    "with %s, or one for each plate with %s",
                    Advice.WITH_PLACEHOLDER.with(Setting.BLOCK, "N"),
                    Advice.WITH_PLACEHOLDER.with(Setting.BLOCK, "N,N"))
                : Advice.CHOOSE_READOUT.with(),
            Advice.TAKE_ALL_READOUTS.with(),
            byPool
                ? Text.of(
                    ". If they are repeats of one test, %s",
                    Advice.SWITCH_ON.with(Setting.REPLICATES))
                : "");
    return list(
            file,
            question,
            readouts,
            Text.of(
                "%s%s",
                unlikely.isEmpty() ? "" : "\nThe file also has " + heads(unlikely) + ".",
                lines(notes)))
        .about(option);
  }

  static InputException noneSuch(TableFile file, List<FileReadout> readouts) {
    TableOptions options = file.options();
    String wanted =
        Stream.concat(
                options.column().map(name -> "the column " + Texts.quote(name)).stream(),
                options.where().stream()
                    .map(where -> Texts.quote(where.column() + "=" + where.value())))
            .collect(Collectors.joining(" and "));
    String blocks = Joiner.on(',').join(options.blocks());
    return list(
            file,
            "has no block"
                + (blocks.isEmpty() ? "" : " " + blocks)
                + (wanted.isEmpty() ? "" : " with " + wanted)
                + (options.blocks().size() > 1 ? ", or one is given twice" : "")
                + "; choose from its read-outs",
            readouts,
            "")
        .about(Setting.BLOCK);
  }

  static InputException onlyLayouts(TableFile file, List<FileReadout> layouts, List<String> notes) {
    return list(
        file,
        Text.of(
            "holds a plate map or a layout, and no readings; export those, or give %s if these"
                + " are readings",
            Advice.WITH_PLACEHOLDER.with(Setting.BLOCK, "N")),
        layouts,
        lines(notes));
  }

  /** Each note on a line of its own. */
  private static Message lines(List<String> notes) {
    return Text.join(
        "", Lists.transform(Remarks.copyOf(notes).messages(), note -> Text.of("\n%s", note)));
  }

  /** Each line starts with the block's number, or with the choices where a number is not enough. */
  private static InputException list(
      TableFile file, Object question, List<FileReadout> readouts, Object end) {
    List<Object> lines = new ArrayList<>();
    for (FileReadout each : Iterables.limit(readouts, MOST_LISTED)) {
      Readout readout = described(file, each, "");
      List<Integer> blocks = readout.options().blocks();
      List<Setting.Value> more = choices(file.options().withBlocks(blocks), readout.options());
      lines.add(
          Text.of(
              "%s%s%s%s%s: %s",
              blocks.isEmpty() ? "" : Joiner.on(',').join(blocks) + ". ",
              more.isEmpty()
                  ? ""
                  : Text.of("%s%s: ", blocks.isEmpty() ? "" : "with ", Text.join(" ", more)),
              readout.title().isEmpty() ? "" : Texts.quote(readout.title()) + ", ",
              readout.title().contains(readout.wavelength()) ? "" : readout.wavelength() + ", ",
              each.table().placeInFile(each.top()),
              firstValues(readout)));
    }
    if (readouts.size() > MOST_LISTED) {
      List<FileReadout> rest = readouts.subList(MOST_LISTED, readouts.size());
      List<String> columns =
          rest.stream()
              .flatMap(each -> each.options().column().stream())
              .distinct()
              .limit(MOST_NAMED)
              .map(Texts::quote)
              .toList();
      lines.add(
          Text.of(
              "and %s more%s",
              Prose.number(rest.size()),
              columns.size() < 2
                  ? ""
                  : Text.of(
                      ", with %s one of %s",
                      Setting.COLUMN, Prose.printable(String.join(", ", columns)))));
    }
    return new InputException(
        "%s %s:\n  %s%s", file.path(), question, Text.join("\n  ", lines), end);
  }

  private static String firstValues(Readout readout) {
    List<Readout.Value> values = readout.values();
    if (values.isEmpty()) {
      return readout.fault().isPresent() ? "cannot be read" : "empty";
    }
    return Prose.count(values.size(), values.get(0).location().isPresent() ? "well" : "value")
        + ", "
        + values.stream()
            .limit(VALUES_SHOWN)
            .map(
                value ->
                    Prose.printable(
                        label(value) + "=" + Ascii.truncate(value.text(), LONGEST_VALUE, "...")))
            .collect(Collectors.joining(" "))
        + (values.size() > VALUES_SHOWN ? " ..." : "");
  }

  private static String label(Readout.Value value) {
    return value.location().map(place -> place.well().toString()).orElse(value.pool());
  }

  /** What the read-outs are called, each name once. */
  static String heads(List<FileReadout> readouts) {
    Function<FileReadout, String> title =
        each -> each.title().isEmpty() ? each.table().placeInFile(each.top()) : each.title();
    Stream<String> heads =
        readouts.stream().map(each -> each.head().isEmpty() ? title.apply(each) : each.head());
    return Texts.list(heads.distinct().toList());
  }

  static String places(List<FileReadout> readouts) {
    return readouts.stream()
        .limit(VALUES_SHOWN)
        .map(
            each ->
                (each.fullTitle().isEmpty() ? "" : Texts.quote(each.fullTitle()) + ", ")
                    + each.table().placeInFile(each.top()))
        .collect(Collectors.joining("; "));
  }
}
