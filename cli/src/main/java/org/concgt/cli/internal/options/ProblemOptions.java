package org.concgt.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.cli.internal.statement.ApartFile;
import org.concgt.cli.internal.statement.ProblemStatement;
import org.concgt.cli.internal.statement.StatedItems;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.cli.internal.terminal.TerminalWording;
import org.concgt.encoder.Encoder;
import org.concgt.internal.message.Remarks;
import org.concgt.lab.TableOptions;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that state a problem, and the design to use on it. */
public final class ProblemOptions {

  @Option(
      names = "--items",
      required = true,
      paramLabel = "N|FILE",
      description =
          "A file with one name a line or a table, or - for standard input; or a number of items,"
              + " named 1 to N; or a number for each kind, such as metal=24,ligand=72.")
  private String items;

  @Mixin private SearchOptions search;

  @Option(
      names = "--rounds",
      paramLabel = "1|2|3|any",
      description =
          "How many rounds of testing. Default: 2 with --sizes, and a few without. With any, the"
              + " default for `run`, pools are tested one at a time.")
  private @Nullable String rounds;

  @Option(
      names = "--design",
      paramLabel = "NAME",
      description =
          "balanced (the default with --sizes), guided (the default without, or with --causes or"
              + " --inhibitors), screening (with --signal or --hit-rate), sequential (the default"
              + " for --rounds any, and in `run`), disjunct, halving, leave-one-out, sampling-1,"
              + " sampling-2, sampling-3 or las-vegas.")
  private @Nullable String design;

  @Option(
      names = "--success",
      paramLabel = "P",
      description =
          "The chance of the right answer, at the hardest sizes that --sizes allows. Default:"
              + " 0.99.")
  private @Nullable Double success;

  @Option(names = "--pools", paramLabel = "T", description = "Fix the size of round one instead.")
  private @Nullable Integer pools;

  @Mixin private SeedOption seed;

  @Option(
      names = "--paper-constants",
      description = "Size the sampling designs by the paper's Lemma 1 as printed.")
  private boolean paperConstants;

  @Mixin private ItemFileOptions table;

  @Option(
      names = "--skip",
      paramLabel = "NAME",
      description =
          "A name in the file that is no item, such as a blank; * stands for any text. May be"
              + " repeated.")
  private List<String> skipped = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "NAME=VALUE",
      description = "Only the items with VALUE in the column NAME. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Mixin private Terminal terminal;

  /** The sized design. It refuses one that takes more rounds than were asked for. */
  public Encoder encoder() {
    return encoder(experiment());
  }

  public Encoder encoder(Experiment experiment) {
    return statement().encoder(experiment);
  }

  /** A sentence on each flag that the plan makes no use of, or not in full. */
  public List<String> unusedFlags(Encoder encoder, Round first) {
    return TerminalWording.WORDS.of(statement().unusedChoices(encoder, first));
  }

  public Experiment experiment() {
    Items listed = readItems(tableOptions());
    Experiment experiment = statement().experiment(listed, seed.orDrawn());
    if (!listed.kinds().isEmpty() && !experiment.problem().sizes().hasKinds()) {
      terminal.aside(
          "The items have kinds, which this plan does not use. If each set lies within one kind,"
              + " --kinds kind or sizes like metal=1,ligand=5 save pools.");
    }
    return experiment;
  }

  /**
   * The experiment on items that know already which are to be kept apart.
   *
   * @param preferred the design for when neither it nor the rounds are given
   * @param usual the signal for when none is given
   */
  public Experiment experiment(Items searched, Design preferred, Optional<Signal> usual) {
    ProblemStatement statement = statement();
    statement.apart = null;
    statement.signal = statement.signal == null ? usual.orElse(null) : statement.signal;
    return statement.experimentPreferring(preferred, searched, seed.orDrawn());
  }

  /** The pairs of these items that {@code --apart} lists. */
  public List<ItemSet> apart(Items named) {
    Path file = statement().apart;
    return file == null ? List.of() : ApartFile.read(file, named);
  }

  public boolean readsStandardInput() {
    return items.equals("-");
  }

  /** The items for a command. Flags and paths hold commas, so only a table is read as one. */
  public Items itemsByLine() {
    TableOptions options = tableOptions();
    boolean tabular =
        items.matches("(?is).*\\.(csv|tsv|xlsx?)")
            || options.column().isPresent()
            || options.kindColumn().isPresent()
            || !options.where().isEmpty()
            || !options.roles().isEmpty()
            || options.delimiter().isPresent();
    return readItems(
        tabular
            ? options
            : options.withDelimiter("none").withHeader(options.header().orElse(false)));
  }

  private Items readItems(TableOptions options) {
    Remarks notes = new Remarks();
    Items read =
        readsStandardInput()
            ? PipedItems.read(options, notes)
            : StatedItems.read(items, options, notes);
    TerminalWording.WORDS.of(notes).forEach(terminal::aside);
    return read;
  }

  private TableOptions tableOptions() {
    return table
        .options()
        .withKindColumn(search.kindColumn())
        .withSkipped(skipped)
        .withWhere(where);
  }

  private ProblemStatement statement() {
    ProblemStatement statement = search.statement();
    statement.rounds = rounds;
    statement.design = design;
    statement.success = success;
    statement.pools = pools;
    statement.paperConstants = paperConstants;
    return statement;
  }
}
