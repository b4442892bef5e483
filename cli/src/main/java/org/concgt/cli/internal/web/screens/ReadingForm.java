package org.concgt.cli.internal.web.screens;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.view.RoleTable;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.FolderDecoder;
import org.concgt.decoder.RoundResults;
import org.concgt.decoder.internal.intake.readouts.FileReadout;
import org.concgt.decoder.internal.intake.results.RoundReader;
import org.concgt.internal.message.Text;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Purpose;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Threshold;
import org.concgt.lab.Readout;
import org.concgt.lab.Readouts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Message;
import org.concgt.model.InputException;
import org.concgt.model.Signal;

/** What the results screen says about a file: which read-out to take, and where positive begins. */
record ReadingForm(Opened opened, Fields fields, Uploads uploads) {
  /**
   * The results that the form would save.
   *
   * @param options those that save them
   * @param automatic what the file gives without a stated threshold
   * @param doubt why the automatic threshold is only a guess, if it is
   */
  record Called(
      DecodeOptions options,
      RoundResults results,
      RoundResults automatic,
      Optional<Message> doubt) {}

  private static final double LAST_CYCLE = 40;

  /** A comma between two digits belongs to a number. */
  private static final Splitter MEANINGS =
      Splitter.on(Pattern.compile("[;,](?=[^;,]*=)")).trimResults().omitEmptyStrings();

  /** The fields that state a threshold. */
  static Fields with(Fields fields, Threshold threshold) {
    return fields
        .with("way", "threshold")
        .with("threshold", Prose.plain(threshold.value()))
        .with("side", threshold.above() ? "above" : "below");
  }

  /** What may be said of any file, be it of items, pools or results. */
  static TableOptions fileOptions(Fields fields) {
    return TableOptions.DEFAULT
        .withSheet(fields.given("sheet"))
        .withColumn(fields.given("column"))
        .withRoles(fields.all("role"))
        .withDelimiter(fields.given("delimiter"))
        .withEncoding(fields.given("encoding"));
  }

  boolean hasFiles() {
    return fields.has("file") || fields.has("saved");
  }

  private DecodeOptions files() {
    return DecodeOptions.DEFAULT
        .withFiles(paths())
        .withRound(opened.round())
        .withTableOptions(tableOptions());
  }

  private List<Path> paths() {
    List<Path> files =
        fields.has("file")
            ? fields.all("file").stream().map(uploads::file).toList()
            : opened.store().originals();
    if (files.isEmpty()) {
      throw Fields.error("file", "Drop the instrument’s file first.");
    }
    return files;
  }

  private TableOptions tableOptions() {
    List<Integer> blocks =
        fields.list("block").stream()
            .map(block -> Fields.NONE.with("block", block).integer("block", 0))
            .toList();
    return fileOptions(fields)
        .withDecimal(fields.given("decimal"))
        .withMeanings(MEANINGS.splitToList(fields.text("means")))
        .withBlocks(blocks)
        .withPlates(fields.list("plates"))
        .withWhere(fields.all("where"))
        .withReplicates(fields.has("replicates"))
        .withPositives(fields.has("positives"));
  }

  /** The first file's first rows, under the roles of the read-out that is chosen. */
  Map<String, Object> roles() {
    Path path = paths().get(0);
    return RoleTable.of(
        path,
        tableOptions(),
        Purpose.VALUES,
        shown -> {
          RoundReader reader = reader();
          List<FileReadout> all = reader.readouts(path, tableOptions()).all();
          OptionalInt chosen = chosen(readouts());
          Optional<TableRoles> roles = reader.roles(all.get(chosen.orElse(0)));
          if (roles.isEmpty()) {
            TableRoles.requireNone(all.get(0).table(), "a grid");
          }
          // Until one is chosen, each read-out is as much the values as any other.
          roles
              .filter(first -> chosen.isEmpty())
              .ifPresent(
                  first ->
                      first.give(
                          TableRole.VALUE,
                          all.stream()
                              .filter(each -> each.top().equals(first.header()) && !each.isAside())
                              .map(each -> first.header().cells().indexOf(each.head()))
                              .toList()));
          roles.ifPresent(shown);
        });
  }

  private RoundReader reader() {
    return RoundReader.of(opened.folder(), opened.planned(), opened.signal());
  }

  /** The places among the {@link #readouts} of those that a user may well mean. */
  List<Integer> likelyReadouts() {
    RoundReader reader = reader();
    return reader.readouts(paths().get(0), tableOptions()).likely(reader.side(Optional.empty()));
  }

  Readouts readouts() {
    return FolderDecoder.readouts(opened.path(), files());
  }

  /**
   * The read-out that was picked, or that the saved results came from, or else the plain choice.
   */
  OptionalInt chosen(Readouts readouts) {
    int picked = fields.integer("readout", -1);
    if (picked >= 0 && picked < readouts.all().size()) {
      return OptionalInt.of(picked);
    }
    Optional<Readings> saved = fields.has("file") ? Optional.empty() : opened.store().readings();
    IntStream same =
        IntStream.range(0, readouts.all().size())
            .filter(index -> saved.isPresent() && gave(readouts.all().get(index), saved.get()));
    return IntStream.concat(same, readouts.plain().stream()).findFirst();
  }

  private boolean gave(Readout readout, Readings saved) {
    DecodeOptions file = files().withTableOptions(readout.options());
    if (opened.store().holdsNumbers() || ReadingWay.needsNumbers(opened)) {
      // Any file of numbers can be read as cycles.
      return measured(file, Signal.CT).map(ReadingForm::values).equals(Optional.of(values(saved)));
    }
    try {
      return preview(file.withThreshold(saved.threshold().orElse(null)))
          .readings()
          .map(Readings::readings)
          .equals(Optional.of(saved.readings()));
    } catch (InputException unreadable) {
      return false;
    }
  }

  private static List<OptionalDouble> values(Readings readings) {
    return readings.readings().stream().map(Readings.Reading::number).toList();
  }

  /** The files, and which of their read-outs to take. Empty while one has yet to be chosen. */
  Optional<DecodeOptions> file() {
    if (!hasFiles()) {
      return Optional.empty();
    }
    Readouts readouts = readouts();
    OptionalInt chosen = chosen(readouts);
    return chosen.isEmpty()
        ? Optional.empty()
        : Optional.of(files().withTableOptions(readouts.all().get(chosen.getAsInt()).options()));
  }

  /** The file's numbers without calls, unless they cannot be read with this signal. */
  Optional<Readings> measured(DecodeOptions file, Signal signal) {
    try {
      return preview(file.withSignal(signal)).readings();
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  Called called(DecodeOptions file) {
    Called automatic = automatic(file);
    Optional<Threshold> usual = automatic.results().readings().flatMap(Readings::threshold);
    Double value = fields.number("threshold");
    boolean above =
        fields.has("side")
            ? fields.text("side").equals("above")
            : usual.map(Threshold::above).orElse(true);
    if (value == null && usual.map(each -> each.above() == above).orElse(true)) {
      return automatic;
    }
    DecodeOptions stated =
        file.withThreshold(
            new Threshold(value != null ? value : usual.orElseThrow().value(), above, false));
    return new Called(stated, preview(stated), automatic.results(), automatic.doubt());
  }

  /**
   * Where no controls set a threshold, the plot needs one to start from. An earlier round's is the
   * best guess: the few wells of a later round may all be positive, with no gap that means
   * anything.
   */
  Called automatic(DecodeOptions file) {
    try {
      RoundResults results = preview(file);
      return new Called(file, results, results, Optional.empty());
    } catch (InputException refused) {
      Readings numbers = numbers(file).orElseThrow(() -> refused);
      boolean above = numbers.threshold().map(Threshold::above).orElse(true);
      if (refused.option().isEmpty()
          || numbers.readings().stream().anyMatch(each -> each.kind() != Layout.Kind.POOL)) {
        return guessed(
            file, inWidestGap(numbers, above).orElseThrow(() -> refused), above, refused.message());
      }
      for (int round = opened.round() - 1; round > 0; round--) {
        Optional<Threshold> earlier = thresholdOf(round).filter(each -> above || !each.above());
        if (earlier.isPresent()) {
          return guessed(
              file,
              earlier.get().value(),
              earlier.get().above(),
              Text.of("There are no control wells to set one, so it is that of round %d.", round));
        }
      }
      return guessed(
          file,
          inWidestGap(numbers, above).orElseThrow(() -> refused),
          above,
          Text.of("There are no control wells to set one."));
    }
  }

  private Called guessed(DecodeOptions file, double threshold, boolean above, Message doubt) {
    DecodeOptions guessed = file.withThreshold(new Threshold(threshold, above, false));
    RoundResults results = preview(guessed);
    return new Called(guessed, results, results, Optional.of(doubt));
  }

  private Optional<Threshold> thresholdOf(int round) {
    return opened.atRound(round).store().readings().flatMap(Readings::threshold);
  }

  /** The readings under some threshold, on the side that the file allows. */
  private Optional<Readings> numbers(DecodeOptions file) {
    try {
      return preview(file.withThreshold(Threshold.positiveAbove(0))).readings();
    } catch (InputException e) {
      if (!e.option().equals(Optional.of("--positive-below"))) {
        throw e;
      }
      return preview(file.withThreshold(Threshold.positiveBelow(0))).readings();
    }
  }

  /**
   * Cycles that are all of one side, since the other did not amplify, get a threshold past the
   * last.
   */
  private static OptionalDouble inWidestGap(Readings readings, boolean above) {
    double[] numbers =
        readings.readings().stream()
            .flatMapToDouble(reading -> reading.number().stream())
            .distinct()
            .sorted()
            .toArray();
    if (numbers.length == 0) {
      // Nothing amplified, and any threshold gives the same calls.
      return readings.readings().stream().anyMatch(each -> each.call().isNegative())
          ? OptionalDouble.of(LAST_CYCLE)
          : OptionalDouble.empty();
    }
    if (numbers.length == 1
        || (!above
            && readings.readings().stream()
                .anyMatch(reading -> reading.number().isEmpty() && reading.call().isNegative()))) {
      return OptionalDouble.of(Math.floor(numbers[numbers.length - 1]) + 1);
    }
    int gap =
        IntStream.range(1, numbers.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> numbers[i] - numbers[i - 1]))
            .orElseThrow();
    return OptionalDouble.of(
        new BigDecimal(numbers[gap - 1] / 2 + numbers[gap] / 2, new MathContext(4)).doubleValue());
  }

  RoundResults preview(DecodeOptions options) {
    return FolderDecoder.preview(opened.path(), options);
  }
}
