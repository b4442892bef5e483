package org.concgt.cli.internal.options;

import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.FolderEncoder;
import org.concgt.internal.text.Prose;
import org.concgt.lab.TableOptions;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that state a problem, and the design to use on it. */
public final class ProblemOptions {
  private static final Set<Design> SAMPLING =
      Set.of(Design.SAMPLING_1, Design.SAMPLING_2, Design.SAMPLING_3, Design.LAS_VEGAS);

  @Option(
      names = "--items",
      required = true,
      paramLabel = "N|FILE",
      description = "A number of items, named 1 to N, or a file with one name a line or a table.")
  private String items;

  @Option(
      names = "--sizes",
      paramLabel = "LIST",
      description =
          "A size for each set: 3,3 is two sets of at most 3 members, 2-4,2-4 gives ranges, and a"
              + " single size is ordinary group testing.")
  private @Nullable String sizes;

  @Option(names = "--exact", description = "Plain numbers in --sizes are exact, which saves pools.")
  private boolean exact;

  @Option(
      names = "--rounds",
      paramLabel = "1|2|3|any",
      description =
          "How many rounds of testing. Default: 2 (any for `run`). With any, --sizes may be left"
              + " out.")
  private @Nullable String rounds;

  @Option(
      names = "--design",
      paramLabel = "NAME",
      description =
          "balanced (the default), sequential (the default for --rounds any), disjunct, halving,"
              + " leave-one-out, sampling-1, sampling-2, sampling-3 or las-vegas.")
  private @Nullable String design;

  @Option(
      names = "--success",
      paramLabel = "P",
      description = "The chance of the right answer, at the worst admissible sizes. Default: 0.99.")
  private double success = 0.99;

  @Option(names = "--pools", paramLabel = "T", description = "Fix the size of round one instead.")
  private @Nullable Integer pools;

  @Mixin private SeedOption seed;
  @Mixin private NoiseOptions noise;

  @Mixin private LabOptions lab;

  @Option(
      names = "--paper-constants",
      description = "Size the sampling designs by the paper's Lemma 1 as printed.")
  private boolean paperConstants;

  @Mixin private ItemFileOptions table;

  /** The sized design. It refuses one that takes more rounds than were asked for. */
  public Encoder encoder() {
    return encoder(experiment());
  }

  public Encoder encoder(Experiment experiment) {
    if (paperConstants && !SAMPLING.contains(experiment.design())) {
      throw new InputException(
              "--paper-constants does not apply to the %s design; leave it out, or add --design"
                  + " sampling-1, sampling-2, sampling-3 or las-vegas.",
              experiment.design())
          .about("--paper-constants");
    }
    Encoder encoder = Encoder.of(experiment);
    if (rounds != null && !encoder.forecast().isWithin(experiment.problem().rounds())) {
      throw new InputException(
              "The %s design takes more than %s; leave out --rounds or --design.",
              experiment.design(), Prose.count(experiment.problem().rounds(), "round"))
          .about("--rounds");
    }
    return encoder;
  }

  public Experiment experiment() {
    return experiment(items(items, table.options()), Design.BALANCED);
  }

  /** The experiment on these items, with a design for when neither it nor the rounds are given. */
  public Experiment experiment(Items searched, Design preferred) {
    Design named = design != null ? Design.named(design) : rounds == null ? preferred : null;
    int roundCount =
        rounds != null ? rounds(rounds) : named == Design.SEQUENTIAL ? Problem.ANY_ROUNDS : 2;
    if (sizes == null && (exact || roundCount != Problem.ANY_ROUNDS)) {
      throw new InputException(
              "--sizes is missing; give a size for each set, such as --sizes 3,3%s.",
              exact ? "" : ", or use --rounds any, which needs none")
          .about("--sizes");
    }
    if (pools != null && pools == 0) {
      throw new InputException("--pools is 0; give 1 or more.").about("--pools");
    }
    Problem problem =
        new Problem(
            searched,
            sizes == null ? Sizes.UNKNOWN : Sizes.parse(sizes, exact),
            roundCount,
            success,
            noise.or(Noise.NONE),
            lab.limits());
    Experiment usual = Experiment.of(problem, seed.orDrawn());
    return new Experiment(
        problem,
        named == null ? usual.design() : named,
        usual.seed(),
        new Tuning(pools == null ? 0 : pools, paperConstants, 1),
        lab.plating());
  }

  /** The items for a command. Flags and paths hold commas, so only a table is read as one. */
  public Items itemsByLine() {
    TableOptions options = table.options();
    boolean tabular =
        items.matches("(?is).*\\.(csv|tsv|xlsx?)")
            || options.column().isPresent()
            || options.delimiter().isPresent();
    return items(
        items,
        tabular
            ? options
            : options.withDelimiter("none").withHeader(options.header().orElse(false)));
  }

  /** The items that {@code --items} names. */
  static Items items(String countOrFile, TableOptions options) {
    if (countOrFile.matches("-?[0-9]+")) {
      return Items.numbered(
          new BigInteger(countOrFile).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
    }
    try {
      return FolderEncoder.readItems(Path.of(countOrFile), options);
    } catch (InvalidPathException e) {
      throw new InputException("--items is neither a number nor a file name (%s).", e.getReason())
          .about("--items");
    }
  }

  private static int rounds(String text) {
    if (text.equalsIgnoreCase("any")) {
      return Problem.ANY_ROUNDS;
    }
    if (!text.matches("[123]")) {
      throw new InputException("--rounds is %s; give 1, 2, 3 or any.", text).about("--rounds");
    }
    return Integer.parseInt(text);
  }
}
