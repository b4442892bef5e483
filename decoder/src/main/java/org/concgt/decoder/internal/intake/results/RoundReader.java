package org.concgt.decoder.internal.intake.results;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.hash.HashCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.concgt.decoder.internal.intake.calls.PoolValue;
import org.concgt.decoder.internal.intake.calls.ReadingCalls;
import org.concgt.decoder.internal.intake.exports.PlateValues;
import org.concgt.decoder.internal.intake.exports.WellReadout;
import org.concgt.decoder.internal.intake.readouts.FileReadout;
import org.concgt.decoder.internal.intake.readouts.FileReadouts;
import org.concgt.decoder.internal.intake.readouts.ReadoutList;
import org.concgt.decoder.internal.intake.readouts.ReadoutNames;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.amendments.StoredResults;
import org.concgt.internal.folder.Amendment;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.SavedResults;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.output.TextChecksum;
import org.concgt.internal.pools.LayoutFile;
import org.concgt.internal.pools.PoolNames;
import org.concgt.internal.pools.PoolTable;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Threshold;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.concgt.model.TestedRound;

/**
 * Reads a round's results from whatever the lab brings. It writes nothing, and threads may share
 * it.
 */
public final class RoundReader {
  private final Round round;
  private final Items items;
  private final Optional<Layout> layout;
  private final Set<String> ignored = new HashSet<>();
  private final PoolNames names;
  private final PoolValues values;
  private final Optional<PoolLabels> labels;
  private Optional<MeasuredReadings> measuring = Optional.empty();
  private List<Amendment> amendments = List.of();
  private Supplier<Optional<StoredResults>> stored = Optional::empty;
  private boolean replicated;

  /**
   * One read-out of the round.
   *
   * @param parts its part of each file
   */
  public record Selection(
      String name, List<String> flags, List<TableFile> files, List<FileReadout> parts) {}

  /**
   * All read-outs of some files.
   *
   * @param notes sentences on what was passed over
   */
  public record Selections(List<Selection> all, List<String> notes) {}

  /**
   * A reader for one round.
   *
   * @param layout needed for exports and for controls
   * @param layoutAssumed whether nobody stated the layout, so that an export's labels may replace
   *     it
   * @param emptyPools names that a file may list although they are no pools of the round
   */
  public RoundReader(
      Round round,
      Items items,
      Optional<Layout> layout,
      boolean layoutAssumed,
      Collection<String> emptyPools) {
    this.items = items;
    this.round = round;
    this.layout = layout;
    List<Layout.Spot> spots = layout.map(Layout::spots).orElse(List.of());
    ignored.addAll(emptyPools);
    spots.stream()
        .filter(spot -> spot.kind() != Layout.Kind.POOL)
        .forEach(spot -> ignored.add(spot.pool()));
    names = new PoolNames(round, ignored, Optional.of(items));
    values = new PoolValues(round, spots);
    labels = layout.map(wells -> new PoolLabels(round, names, wells, layoutAssumed));
  }

  /** A reader for a round of a folder. With a signal, numbers stay numbers, and get no calls. */
  public static RoundReader of(ExperimentFolder folder, Round round, Optional<Signal> signal) {
    Optional<Layout> layout =
        Optional.of(folder.layoutFile(round.number()))
            .filter(Files::exists)
            .map(file -> LayoutFile.read(file, round, folder.experiment().plating()));
    boolean assumed =
        round.number() == 1
            && folder.experiment().design().isMadeElsewhere()
            && layout.filter(wells -> goesDownColumns(wells, round)).isPresent();
    RoundReader reader =
        new RoundReader(
            round,
            folder.experiment().items(),
            layout,
            assumed,
            new SavedResults(folder, round).emptyPools());
    reader.measuring = signal.map(MeasuredReadings::new);
    reader.amendments = folder.amendments();
    reader.stored = () -> StoredResults.of(folder, round);
    reader.replicated = folder.experiment().plating().wellsPerPool() > 1;
    return reader;
  }

  /** Whether the pools stand as they do until somebody says otherwise. */
  private static boolean goesDownColumns(Layout layout, Round round) {
    List<Layout.Spot> pools =
        layout.spots().stream().filter(spot -> spot.kind() == Layout.Kind.POOL).toList();
    Multiset<String> before = HashMultiset.create();
    for (int i = 0; i < pools.size(); i++) {
      Location place = pools.get(i).location();
      if (!pools.get(i).pool().equals(round.pools().get(i).name())
          || before.add(place.plate(), 1)
              != place.well().column() * layout.plate().rows() + place.well().row()) {
        return false;
      }
    }
    return true;
  }

  public FileReadouts readouts(Path path, TableOptions options) {
    PoolNames known =
        options.ignoredPools().isEmpty()
            ? names
            : new PoolNames(round, Sets.union(ignored, options.ignoredPools()), Optional.of(items));
    // Two numbers for one pool contradict nothing, as two calls may.
    return FileReadouts.of(
        TableFile.read(
            path, measuring.isPresent() || replicated ? options.withReplicates(true) : options),
        known,
        layout);
  }

  /**
   * The threshold, or one that only says that numbers are wanted, and on which side the effects
   * lie.
   */
  public Optional<Threshold> side(Optional<Threshold> threshold) {
    return measuring
        .map(numbers -> new Threshold(0, numbers.signal() == Signal.HIGH, false))
        .or(() -> threshold);
  }

  private Readings readings(
      String source, List<PoolValue> samples, Optional<Threshold> threshold, List<String> notes) {
    return measuring
        .map(numbers -> numbers.of(source, samples, notes))
        .orElseGet(() -> ReadingCalls.call(source, samples, threshold, notes));
  }

  /** The round with what was read for it. */
  public TestedRound tested(LabResults read) {
    return measuring
        .map(numbers -> numbers.tested(round, read.readings().orElseThrow(), Set.of()))
        .orElseGet(() -> new TestedRound(round, read.results()));
  }

  /**
   * Reads the only read-out, or the one plain choice.
   *
   * @param paths one file, or exports in the order of the layout's plates
   * @param threshold if absent, numbers are called by the control wells
   */
  public LabResults read(List<Path> paths, TableOptions options, Optional<Threshold> threshold) {
    List<FileReadouts> files = open(paths, options);
    List<FileReadouts.Chosen> chosen =
        files.stream().map(file -> file.one(side(threshold))).toList();
    return amended(
            read(
                Lists.transform(files, FileReadouts::file),
                chosen.stream().map(each -> each.readouts().get(0)).toList(),
                threshold,
                notes(chosen)))
        .noting(FileReadout.account(roles(chosen.get(0).readouts().get(0))));
  }

  /** The roles of a read-out's columns in this round. */
  public Optional<TableRoles> roles(FileReadout readout) {
    return readout.roles(names);
  }

  /** What was dropped or corrected stays so when the same files are read again. */
  private LabResults amended(LabResults read) {
    StoredResults plain = new StoredResults(round, Optional.of(read.results()), read.readings());
    Remarks notes = new Remarks(read.notes());
    StoredResults amended =
        plain.amended(
            amendments,
            Lists.transform(read.files(), file -> TextChecksum.of(file.content())),
            stored,
            notes);
    return new LabResults(
        amended.calls().orElseThrow(),
        amended.readings(),
        read.source(),
        notes,
        read.files(),
        read.byWell());
  }

  /** Every read-out. Several files, one for each plate, must hold the same ones. */
  public Selections each(List<Path> paths, TableOptions options, Optional<Threshold> threshold) {
    List<FileReadouts> opened = open(paths, options);
    List<TableFile> files = opened.stream().map(FileReadouts::file).toList();
    List<FileReadouts.Chosen> chosen =
        opened.stream().map(file -> file.each(side(threshold))).toList();
    List<FileReadout> first = chosen.get(0).readouts();
    List<String> called = ReadoutNames.of(first);
    for (int i = 1; i < files.size(); i++) {
      List<FileReadout> other = chosen.get(i).readouts();
      if (other.size() != first.size()
          || (first.size() > 1 && !ReadoutNames.of(other).equals(called))) {
        throw new InputException(
            "%s holds other read-outs than %s; give a file for each plate, with the same"
                + " read-outs in the same order.",
            files.get(i).path(), files.get(0));
      }
    }
    List<Selection> all = new ArrayList<>();
    for (FileReadout readout : first) {
      int at = all.size();
      List<FileReadout> parts = chosen.stream().map(each -> each.readouts().get(at)).toList();
      all.add(
          new Selection(called.get(at), ReadoutList.flags(files.get(0), readout), files, parts));
    }
    return new Selections(all, notes(chosen));
  }

  /** Reads one of {@link #each}. */
  public LabResults read(Selection selection, Optional<Threshold> threshold) {
    return amended(read(selection.files(), selection.parts(), threshold, List.of()));
  }

  private static List<String> notes(List<FileReadouts.Chosen> chosen) {
    return Remarks.of(
        chosen.stream()
            .flatMap(each -> Remarks.copyOf(each.notes()).messages().stream())
            .distinct()
            .toList());
  }

  private List<FileReadouts> open(List<Path> paths, TableOptions options) {
    checkArgument(!paths.isEmpty(), "no file");
    List<FileReadouts> opened = paths.stream().map(path -> readouts(path, options)).toList();
    Map<HashCode, TableFile> seen = new HashMap<>();
    for (FileReadouts each : opened) {
      TableFile other =
          opened.size() == 1 ? null : seen.putIfAbsent(each.file().checksum(), each.file());
      if (other != null) {
        throw new InputException(
            "%s is the same as %s; give each plate's own file.", each.file().path(), other);
      }
    }
    return opened;
  }

  private LabResults read(
      List<TableFile> files,
      List<FileReadout> parts,
      Optional<Threshold> threshold,
      List<String> notes) {
    List<WellReadout> exports = new ArrayList<>();
    for (FileReadout part : parts) {
      TableFile file = files.get(exports.size());
      if (part.wells().isPresent()) {
        exports.add(part.wells().get());
      } else if (parts.size() == 1) {
        return byPool(file, part, threshold, notes);
      } else {
        throw new InputException(
            "%s holds no readings by well, and only such files can be given together; put all"
                + " results in one file.",
            file.path());
      }
    }
    return byWell(files, exports, threshold, new Remarks(notes));
  }

  private LabResults byWell(
      List<TableFile> files,
      List<WellReadout> exports,
      Optional<Threshold> threshold,
      List<String> notes) {
    Layout planned =
        layout.orElseThrow(
            () ->
                new InputException(
                    "%s gives readings by well, and round %d has no plate layout; give a table"
                        + " with the header pool,result.",
                    files.get(0).path(), round.number()));
    TableOptions options = files.get(0).options();
    List<PlateValues> plates = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      FileNames.checkRound(files.get(i), round.number());
      List<PlateValues> read = exports.get(i).plates();
      plates.addAll(read);
      sources.add(PlateValues.sources(files.get(i), read));
    }
    boolean ordered = plates.size() == files.size() * Math.max(1, options.blocks().size());
    List<PlateValues> matched = PlateMatch.of(plates, planned.plates(), ordered, options, notes);
    if (plates.size() == files.size() && options.plates().isEmpty()) {
      FileNames.checkPlates(
          matched.stream().map(plate -> files.get(plates.indexOf(plate))).toList(),
          matched,
          planned.plates());
    }
    Layout wells = labels.orElseThrow().layoutFor(matched, options.replicates(), notes);
    matched = wells.plates().stream().map(planned.plates()::indexOf).map(matched::get).toList();
    List<PoolValue> samples = PoolValues.byWell(matched, wells, notes);
    Readings readings =
        UnusedPositiveWells.noted(
            readings(String.join("; ", sources), samples, threshold, notes), matched, wells);
    return new LabResults(
        readings.results(round),
        Optional.of(readings),
        readings.source(),
        List.of(),
        files,
        wells.equals(planned));
  }

  private LabResults byPool(
      TableFile file, FileReadout readout, Optional<Threshold> threshold, List<String> earlier) {
    PoolTable table = readout.pools().orElseThrow();
    PoolTable.Origin origin = table.origin();
    List<String> notes =
        Remarks.copyOf(earlier, origin.note().isEmpty() ? List.of() : List.of(origin.note()));
    String sheet = origin.table().sheet();
    String part = Texts.joinFilled(sheet.isEmpty() ? "" : "sheet " + sheet, readout.fullTitle());
    // The heads of the project's own files say nothing.
    String title =
        Set.of("", "result", "reading").contains(Ascii.toLowerCase(part)) ? "" : ": " + part;
    String source = file + title;
    Function<List<Result>, LabResults> calls =
        results -> new LabResults(results, Optional.empty(), source, notes, List.of(file), false);
    Optional<List<Result>> plain =
        side(threshold).isEmpty() && !replicated && !ValueMeaning.namesCycles(origin.head())
            ? table.plainCalls()
            : Optional.empty();
    if (plain.isPresent()) {
      return calls.apply(plain.get());
    }
    List<PoolValue> samples = values.byPool(table);
    // Without a threshold, a number among calls is a typing error and not a reading.
    if (measuring.isEmpty()
        && (ReadingCalls.areCalls(samples, threshold)
            || (threshold.isEmpty() && !PoolValues.areMeasured(samples)))) {
      List<Result> results = table.results();
      if (samples.stream()
          .allMatch(
              sample ->
                  sample.kind() == Layout.Kind.POOL
                      && !(replicated && sample.location().isPresent()))) {
        return calls.apply(results);
      }
    }
    Readings readings = readings(file.name() + title, samples, threshold, notes);
    return new LabResults(
        readings.results(round),
        Optional.of(readings),
        readings.source(),
        List.of(),
        List.of(file),
        false);
  }
}
