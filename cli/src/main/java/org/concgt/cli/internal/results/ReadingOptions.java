package org.concgt.cli.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.cli.internal.options.FileOptions;
import org.concgt.lab.Readings.Threshold;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which of a file's readings to take, and how they become calls. */
final class ReadingOptions {
  @Option(
      names = "--positive-above",
      paramLabel = "X",
      description = "Readings above X are positive.")
  private @Nullable Double above;

  @Option(
      names = "--positive-below",
      paramLabel = "X",
      description =
          "Readings below X are positive, as qPCR cycles are. No amplification is negative.")
  private @Nullable Double below;

  @Option(
      names = "--block",
      paramLabel = "N",
      split = ",",
      description = "The block of an export that has several; one for each plate, in order.")
  private List<Integer> blocks = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "NAME=VALUE",
      description = "Only the rows with VALUE in the column NAME. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark. Default: told from the numbers.")
  private @Nullable String decimal;

  @Option(
      names = "--means",
      paramLabel = "TEXT=MEANING",
      description =
          "What a word or a value stands for: positive, negative, lost, valid or a number, as in"
              + " N.D.=negative. May be repeated.")
  private List<String> meanings = new ArrayList<>();

  @Mixin private FileOptions file;

  TableOptions options() {
    return file.options()
        .withBlocks(blocks)
        .withWhere(where)
        .withDecimal(decimal)
        .withMeanings(meanings);
  }

  Optional<Threshold> threshold() {
    if (above != null && below != null) {
      throw new InputException(
          "--positive-above and --positive-below exclude each other; give one.");
    }
    return Optional.ofNullable(above)
        .map(Threshold::positiveAbove)
        .or(() -> Optional.ofNullable(below).map(Threshold::positiveBelow));
  }
}
