package org.concgt.cli.internal.options;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.concgt.oracle.SimulatedAssay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a simulated instrument reads, where the experiment has a signal. */
public final class AssayOptions {
  @Option(
      names = "--strengths",
      paramLabel = "LOW-HIGH",
      description =
          "With --signal: how far from the baseline effects read; 0 for a screen without any."
              + " Default: 5-25, or 6-18 for ct.")
  private @Nullable String strengths;

  @Option(
      names = "--baseline",
      paramLabel = "X",
      description = "What a pool without an effect reads. Default: 100, or 40 for ct.")
  private @Nullable Double baseline;

  @Option(
      names = "--noise",
      paramLabel = "X",
      description = "The standard deviation at the baseline. Default: 1, or 0.3 for ct.")
  private @Nullable Double noise;

  @Option(
      names = "--relative-noise",
      paramLabel = "P",
      description = "Further noise, as a share of the signal. Default: 0.1, or 0 for ct.")
  private @Nullable Double relativeNoise;

  @Option(
      names = "--strays",
      paramLabel = "P",
      description = "The share of the wells that read anything. Default: 0.01.")
  private @Nullable Double strays;

  @Option(
      names = "--saturation",
      paramLabel = "P",
      description =
          "From 0, where the effects in a well add up, to 1, where only the largest counts."
              + " Default: 0, or 1 for ct.")
  private @Nullable Double saturation;

  @Option(
      names = "--fading",
      paramLabel = "P",
      description = "The signal falls as the pool's size to this power, from 0 to 1. Default: 0.")
  private @Nullable Double fading;

  @Option(
      names = "--plate-shift",
      paramLabel = "X",
      description = "The standard deviation of each round's baseline. Default: 0.")
  private @Nullable Double plateShift;

  /** What the flags change of an assay; empty if none was given. */
  public Optional<UnaryOperator<SimulatedAssay>> change() {
    return Stream.of(
                strengths, baseline, noise, relativeNoise, strays, saturation, fading, plateShift)
            .allMatch(Objects::isNull)
        ? Optional.empty()
        : Optional.of(this::changed);
  }

  private SimulatedAssay changed(SimulatedAssay usual) {
    List<Double> range =
        strengths == null
            ? List.of(usual.weakest(), usual.strongest())
            : Splitter.on('-')
                .trimResults()
                .limit(2)
                .splitToStream(strengths)
                .map(end -> Objects.requireNonNullElse(Doubles.tryParse(end), Double.NaN))
                .toList();
    return new SimulatedAssay(
        or(baseline, usual.baseline()),
        range.get(0),
        range.get(range.size() - 1),
        or(noise, usual.noise()),
        or(relativeNoise, usual.relativeNoise()),
        or(strays, usual.strays()),
        or(saturation, usual.saturation()),
        or(fading, usual.fading()),
        or(plateShift, usual.plateShift()));
  }

  private static double or(@Nullable Double given, double usual) {
    return given == null ? usual : given;
  }
}
