package org.concgt.encoder.internal.worklists;

import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2LongMaps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.bench.BenchFile;
import org.concgt.encoder.internal.bench.BenchTerms;
import org.concgt.encoder.internal.bench.EarlierDraws;
import org.concgt.encoder.internal.plates.Layouts;
import org.concgt.lab.Layout;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Plating;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;

/** A round to export in tests. */
public record Plan(Experiment experiment, Round round) {
  public static Plan of(Items items, Plating plating, List<ItemSet> pools) {
    return of(
        items,
        plating,
        new Round(
            1,
            IntStream.range(0, pools.size())
                .mapToObj(i -> new Pool("P" + (i + 1), Role.SEARCH, pools.get(i)))
                .toList()));
  }

  public static Plan of(Items items, Plating plating, Round round) {
    Problem problem = Problem.of(items, new Sizes(List.of(new SizeRange(1, 1))));
    return new Plan(new Experiment(problem, Design.IMPORTED, 1, Tuning.DEFAULT, plating), round);
  }

  public Optional<Layout> layout() {
    return Layouts.of(experiment, round);
  }

  public List<String> write(Appendable out, ExportFormat format, Pipetting pipetting) {
    try {
      return RoundWriter.write(
              format,
              out,
              experiment,
              round,
              layout(),
              new BenchTerms(
                  "<b>screen",
                  pipetting,
                  format == ExportFormat.ECHO
                      ? BenchFile.Instrument.ECHO
                      : BenchFile.Instrument.TIPS,
                  false,
                  () ->
                      new EarlierDraws(
                          Int2LongMaps.EMPTY_MAP,
                          Int2IntMaps.EMPTY_MAP,
                          OptionalLong.empty(),
                          false),
                  List.of()))
          .notes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text(ExportFormat format, Pipetting pipetting) {
    StringBuilder out = new StringBuilder();
    write(out, format, pipetting);
    return new String(out.toString().getBytes(format.charset()), format.charset());
  }

  public String text(ExportFormat format) {
    return text(format, Pipetting.DEFAULT);
  }
}
