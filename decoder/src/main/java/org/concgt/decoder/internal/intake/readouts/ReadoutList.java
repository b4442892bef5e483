package org.concgt.decoder.internal.intake.readouts;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Readout;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;

/** Read-outs as the user sees them: with their first values, and the flags that select them. */
public final class ReadoutList {
  private static final int MOST_LISTED = 40;
  private static final int VALUES_SHOWN = 4;
  private static final int LONGEST_VALUE = 14;

  private ReadoutList() {}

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
    return readout instanceof FileReadout.ByPool && file.tables().size() > 1
        ? readout.options().withSheet(readout.table().sheet())
        : readout.options();
  }

  /** The arguments that select a read-out, beside those that the file was read with. */
  public static List<String> flags(TableFile file, FileReadout readout) {
    return flags(file.options(), options(file, readout));
  }

  private static List<String> flags(TableOptions stated, TableOptions options) {
    List<String> flags = new ArrayList<>();
    if (!options.sheet().equals(stated.sheet())) {
      options.sheet().ifPresent(name -> flags.addAll(List.of("--sheet", name)));
    }
    if (!options.blocks().isEmpty() && !options.blocks().equals(stated.blocks())) {
      flags.addAll(List.of("--block", Joiner.on(',').join(options.blocks())));
    }
    if (!options.plates().equals(stated.plates())) {
      flags.addAll(List.of("--plates", String.join(",", options.plates())));
    }
    options.where().stream()
        .filter(where -> !stated.where().contains(where))
        .forEach(where -> flags.addAll(List.of("--where", where.column() + "=" + where.value())));
    if (!options.column().equals(stated.column())) {
      options.column().ifPresent(name -> flags.addAll(List.of("--column", name)));
    }
    return flags;
  }

  static InputException choose(
      TableFile file, List<FileReadout> readouts, List<FileReadout> unlikely, List<String> notes) {
    boolean byPool = readouts.stream().allMatch(each -> each instanceof FileReadout.ByPool);
    long blocks = readouts.stream().map(each -> each.options().blocks()).distinct().count();
    List<String> flags = flags(file, readouts.get(0));
    String option =
        blocks > 1 && !flags.contains("--sheet")
            ? "--block"
            : flags.stream()
                .filter(flag -> flag.matches("--(sheet|plates|where|column)"))
                .findFirst()
                .orElse("--block");
    String question =
        "holds "
            + Prose.count(readouts.size(), "read-out")
            + "; choose one "
            + (option.equals("--block")
                ? "with --block N, or one for each plate with --block N,N"
                : "with the flags before it")
            + ", or take them all with decode --each"
            + (byPool ? ". If they are repeats of one test, give --replicates" : "");
    return list(
            file,
            question,
            readouts,
            (unlikely.isEmpty() ? "" : "\nThe file also has " + heads(unlikely) + ".")
                + lines(notes))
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
        .about("--block");
  }

  static InputException onlyLayouts(TableFile file, List<FileReadout> layouts, List<String> notes) {
    return list(
            file,
            "holds a plate map or a layout, and no readings; export those, or give --block N if"
                + " these are readings",
            layouts,
            lines(notes))
        .about("--block");
  }

  private static String lines(List<String> notes) {
    return notes.stream().map(note -> "\n" + note).collect(Collectors.joining());
  }

  /** Each line starts with the block's number, or with the flags where a number is not enough. */
  private static InputException list(
      TableFile file, String question, List<FileReadout> readouts, String end) {
    StringBuilder list = new StringBuilder();
    for (FileReadout each : readouts.subList(0, Math.min(readouts.size(), MOST_LISTED))) {
      Readout readout = described(file, each, "");
      List<String> more =
          flags(file.options().withBlocks(readout.options().blocks()), readout.options());
      list.append("\n  ")
          .append(
              readout.options().blocks().isEmpty()
                  ? ""
                  : Joiner.on(',').join(readout.options().blocks()) + ". ");
      list.append(
          more.isEmpty()
              ? ""
              : more.stream()
                  .map(Prose::typed)
                  .collect(
                      Collectors.joining(
                          " ", readout.options().blocks().isEmpty() ? "" : "with ", ": ")));
      list.append(readout.title().isEmpty() ? "" : Texts.quote(readout.title()) + ", ");
      list.append(
          readout.title().contains(readout.wavelength()) ? "" : readout.wavelength() + ", ");
      list.append(each.table().placeInFile(each.top())).append(": ").append(firstValues(readout));
    }
    if (readouts.size() > MOST_LISTED) {
      list.append("\n  and ").append(Prose.number(readouts.size() - MOST_LISTED)).append(" more");
    }
    return new InputException("%s %s:%s%s", file, question, list, end).at(file.path());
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
    return Texts.list(
        readouts.stream()
            .map(
                each ->
                    !each.head().isEmpty()
                        ? each.head()
                        : !each.title().isEmpty()
                            ? each.title()
                            : each.table().placeInFile(each.top()))
            .distinct()
            .toList());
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
