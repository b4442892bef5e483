package org.concgt.decoder.internal.results;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.exports.FileBlocks;
import org.concgt.decoder.internal.exports.PlateValues;
import org.concgt.internal.pools.PoolTable;
import org.concgt.internal.pools.ResultsFile;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Threshold;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Round;

/**
 * A round's results from whatever the lab brings back.
 *
 * @param results in the order of the round's pools
 * @param readings present if the file held numbers, wells or controls
 * @param files what was read
 * @param byWell whether the layout, and not a name, told which value is which pool's
 */
public record LabResults(
    List<Result> results, Optional<Readings> readings, List<TableFile> files, boolean byWell) {
  public LabResults {
    results = List.copyOf(results);
    files = List.copyOf(files);
  }

  /**
   * Reads a table of pools with calls or numbers, a list of the positive pools, or an export.
   *
   * @param paths one file, or exports in the order of the layout's plates
   * @param layout needed for exports and for controls
   * @param threshold if absent, numbers are called by the control wells
   */
  public static LabResults read(
      List<Path> paths,
      TableOptions options,
      Round round,
      Optional<Layout> layout,
      Optional<Threshold> threshold) {
    checkArgument(!paths.isEmpty(), "no file");
    List<Layout.Spot> spots = layout.map(Layout::spots).orElse(List.of());
    TableOptions withControls =
        options.withIgnoredPools(
            spots.stream()
                .filter(spot -> spot.kind() != Layout.Kind.POOL)
                .map(Layout.Spot::pool)
                .toList());
    List<PlateValues> plates = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    List<TableFile> files = paths.stream().map(path -> TableFile.read(path, withControls)).toList();
    for (TableFile file : files) {
      Optional<FileBlocks> export = export(file, round, layout.isPresent());
      if (export.isEmpty() && paths.size() > 1) {
        throw new InputException(
                "%s holds no readings by well, and only such files can be given together; put all"
                    + " results in one file.",
                file)
            .at(file.path());
      }
      if (export.isEmpty()) {
        return byPool(file, round, spots, threshold);
      }
      List<PlateValues> read = PlateValues.of(export.get().choose(), options);
      plates.addAll(read);
      sources.add(PlateValues.sources(file, read));
    }
    if (layout.isEmpty()) {
      throw new InputException(
              "%s gives readings by well, and round %d has no plate layout; give a table with the"
                  + " header pool,result.",
              paths.get(0), round.number())
          .at(paths.get(0));
    }
    for (int i = 1; i < files.size(); i++) {
      checkNew(files.get(i), files.subList(0, i));
    }
    List<String> notes = new ArrayList<>();
    boolean ordered = plates.size() == paths.size() * Math.max(1, options.blocks().size());
    List<PlateValues> matched =
        PlateMatch.of(plates, layout.get().plates(), ordered, options, notes);
    List<PoolValue> samples = PoolValues.byWell(matched, layout.get(), notes);
    Readings readings = ReadingCalls.call(String.join("; ", sources), samples, threshold, notes);
    return new LabResults(
        readings.results(round),
        Optional.of(UnusedPositiveWells.noted(readings, matched, layout.get())),
        files,
        true);
  }

  private static void checkNew(TableFile file, List<TableFile> earlier) {
    for (TableFile other : earlier) {
      if (other.checksum().equals(file.checksum())) {
        throw new InputException("%s is the same as %s; give each plate's own file.", file, other)
            .at(file.path());
      }
    }
  }

  /** The file's blocks of wells, unless it gives results by pool. */
  private static Optional<FileBlocks> export(TableFile file, Round round, boolean hasLayout) {
    if (file.options().positives()
        || (PoolTable.isHeaded(file) && file.options().blocks().isEmpty())) {
      return Optional.empty();
    }
    FileBlocks headed = FileBlocks.headed(file);
    if (!headed.isEmpty()) {
      // Without a layout, sample names that are the pools' names are the only way.
      return hasLayout || !PoolTable.namesPools(file, round)
          ? Optional.of(headed)
          : Optional.empty();
    }
    FileBlocks bare = FileBlocks.bare(file);
    return bare.isEmpty() || PoolTable.namesPools(file, round)
        ? Optional.empty()
        : Optional.of(bare);
  }

  private static LabResults byPool(
      TableFile file, Round round, List<Layout.Spot> spots, Optional<Threshold> threshold) {
    Optional<PoolTable> found = PoolTable.find(file, round);
    if (found.isEmpty()) {
      return new LabResults(ResultsFile.read(file, round), Optional.empty(), List.of(file), false);
    }
    PoolTable table = found.get();
    List<PoolValue> samples = PoolValues.byPool(table, round, spots, file.options());
    boolean controls = samples.stream().anyMatch(sample -> sample.kind() != Layout.Kind.POOL);
    // Without a threshold, a number among calls is a typing error and not a reading.
    boolean calls =
        ReadingCalls.areCalls(samples, threshold)
            || (threshold.isEmpty() && !PoolValues.areMeasured(samples));
    if (calls) {
      List<Result> results = table.results();
      if (!controls) {
        return new LabResults(results, Optional.empty(), List.of(file), false);
      }
    }
    String source = file.name() + (table.head().isEmpty() ? "" : ": " + table.head());
    Readings readings = ReadingCalls.call(source, samples, threshold, List.of());
    return new LabResults(readings.results(round), Optional.of(readings), List.of(file), false);
  }
}
