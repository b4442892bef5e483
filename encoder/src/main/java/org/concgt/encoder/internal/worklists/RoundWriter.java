package org.concgt.encoder.internal.worklists;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.bench.BenchFile;
import org.concgt.encoder.internal.bench.BenchTerms;
import org.concgt.encoder.internal.plates.Layouts;
import org.concgt.internal.message.Advice;
import org.concgt.internal.pools.LayoutFile;
import org.concgt.internal.pools.PoolsCsv;
import org.concgt.lab.Layout;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Round;

/** Writes a round in any export format but that of the findings. */
public final class RoundWriter {
  /**
   * What came of writing.
   *
   * @param notes sentences to show the user: the volumes, what was assumed, and what is left to do
   * @param volume that of a transfer, if it is a worklist
   */
  public record Written(List<String> notes, Optional<String> volume) {}

  /**
   * A round as a hand pipettes it, on the same terms as its sheet.
   *
   * @param order the items, one source plate after another
   */
  public record ByHand(
      List<Integer> order, IntFunction<Location> source, Supplier<String> volume) {}

  /** Where the worklists take each item from. */
  public static IntFunction<Location> sources(Experiment experiment, Pipetting pipetting) {
    return SourceWells.of(experiment, pipetting)::locate;
  }

  public static ByHand byHand(Experiment experiment, Round round, Layout layout, BenchTerms bench) {
    SourceWells sources = SourceWells.of(experiment, bench.settings());
    Transfers transfers = new Transfers(sources, round, layout, bench.settings().tipPerItem());
    Dispenser dispenser =
        bench.instrument() == BenchFile.Instrument.ECHO ? Dispenser.ECHO : Dispenser.PIPETTE;
    return new ByHand(
        Ints.asList(sources.byPlate(transfers.used())),
        sources::locate,
        () ->
            TransferVolume.check(transfers, dispenser, bench.settings(), bench.earlier().get())
                .volume()
                .toString());
  }

  /** Whether a format names the pools' wells. The other formats serve rounds of any size. */
  public static boolean needsLayout(ExportFormat format) {
    return format != ExportFormat.MATRIX
        && format != ExportFormat.SOURCES
        && format != ExportFormat.POOLS
        && format != ExportFormat.HITS;
  }

  /** About the least room that the file takes; 0 where the need for a layout keeps it small. */
  public static double leastBytes(ExportFormat format, Experiment experiment, Round round) {
    double items = experiment.items().count();
    return switch (format) {
      case MATRIX -> items * 2 * round.pools().size();
      case SOURCES -> items * "1,p,A1\n".length();
      case POOLS -> round.transfers() * (round.pools().get(0).name().length() + ",1\n".length());
      case HITS -> items * "1,1,cleared,0,,,,false\n".length();
      default -> 0;
    };
  }

  /**
   * Streams a round to {@code out}.
   *
   * @param layout the round's layout, if it has one
   * @throws InputException before anything is written, if the volumes do not fit or the format
   *     cannot express the round
   */
  public static Written write(
      ExportFormat format,
      Appendable out,
      Experiment experiment,
      Round round,
      Optional<Layout> layout,
      BenchTerms bench)
      throws IOException {
    if (needsLayout(format) && layout.isEmpty()) {
      throw new InputException(
          "Round %d has no plate layout; only rounds of up to %d plates and %,d transfers get one."
              + " Plan with %s or fewer items, or use %s or matrix.",
          round.number(),
          Layouts.MAX_PLATES,
          Layouts.MAX_TRANSFERS,
          Advice.DENSER_PLATES.with(),
          Setting.FORMAT.with("pools"));
    }
    switch (format) {
      case MATRIX -> PlanTables.matrix(out, experiment.items(), round);
      case SOURCES -> PlanTables.sources(out, SourceWells.of(experiment, bench.settings()));
      case POOLS -> PoolsCsv.write(out, experiment.items(), round);
      case MAP -> PlanTables.map(out, layout.orElseThrow());
      case WELLS -> PlanTables.wells(out, experiment.items(), round, layout.orElseThrow());
      case LAYOUT -> LayoutFile.write(out, layout.orElseThrow());
      case TEMPLATE -> LayoutFile.writeTemplate(out, layout.orElseThrow());
      case HITS -> throw new IllegalArgumentException("the hits are no part of a round's plan");
      default -> {
        return Worklist.write(format, out, experiment, round, layout.orElseThrow(), bench);
      }
    }
    return new Written(
        format == ExportFormat.SOURCES ? bench.notes() : List.of(), Optional.empty());
  }
}
