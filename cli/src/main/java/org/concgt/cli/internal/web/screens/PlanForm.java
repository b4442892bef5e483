package org.concgt.cli.internal.web.screens;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.concgt.cli.internal.statement.ProblemStatement;
import org.concgt.cli.internal.statement.StatedItems;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.view.Percentages;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.FolderEncoder;
import org.concgt.encoder.ImportedPlan;
import org.concgt.encoder.internal.items.ItemsFile;
import org.concgt.internal.message.Remarks;
import org.concgt.lab.TableOptions;
import org.concgt.model.Experiment;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Plate;
import org.concgt.model.Plating;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;
import org.jspecify.annotations.Nullable;

/** The plain questions of the plan screen, as the statement that the commands' flags would make. */
record PlanForm(Fields fields, Uploads uploads) {
  private static final int LONGEST_COUNT = 20;

  boolean imports() {
    return fields.has("import");
  }

  /** Whether the file that everything else depends on is there. */
  boolean isBegun() {
    return fields.has(imports() ? "plan" : "items");
  }

  /** The items of the list, or so many numbered ones if it is just a number. */
  Items items(Remarks notes) {
    Path file = uploads.file(fields.text("items"));
    String text = textUpTo(file, LONGEST_COUNT).strip();
    return text.matches("[0-9]+")
        ? StatedItems.read(text, TableOptions.DEFAULT, notes)
        : ItemsFile.read(
            file,
            tableOptions()
                .withKindColumn(kindColumn())
                .withWhere(fields.all("where"))
                .withSkipped(fields.lines("skip")),
            notes);
  }

  /** A file's text, or none if it is longer or is no text. */
  static String textUpTo(Path file, int bytes) {
    try {
      return Files.size(file) <= bytes ? Files.readString(file) : "";
    } catch (IOException e) {
      return "";
    }
  }

  ImportedPlan importedPlan() {
    return FolderEncoder.readPlan(
        uploads.file(fields.text("plan")), tableOptions().withRows(fields.given("rows")));
  }

  Experiment imported(ImportedPlan plan) {
    Items items =
        fields.has("items")
            ? StatedItems.withKindsFrom(
                uploads.file(fields.text("items")), kindColumn(), plan.items(), new Remarks())
            : plan.items();
    return statement(items).imported(plan, items, seed());
  }

  Encoder encoder() {
    Items items = items(new Remarks());
    ProblemStatement statement = planStatement(items);
    return statement.encoder(statement.experiment(items, seed()));
  }

  List<String> unusedChoices(Encoder encoder, Round first) {
    return planStatement(encoder.experiment().items()).unusedChoices(encoder, first);
  }

  private ProblemStatement planStatement(Items items) {
    ProblemStatement statement = statement(items);
    statement.rounds = fields.given("rounds");
    statement.design = fields.given("design");
    statement.pools = fields.integer("pools");
    statement.success = Percentages.read(fields, "success", 50, 100);
    return statement;
  }

  TableOptions tableOptions() {
    return ReadingForm.fileOptions(fields)
        .withHeader(fields.has("header") ? fields.text("header").equals("yes") : null);
  }

  private @Nullable String kindColumn() {
    return fields.given("kinds");
  }

  private long seed() {
    Long seed = Longs.tryParse(fields.text("seed").strip());
    if (seed == null) {
      throw Fields.error("seed", "Give a whole number, such as 12.");
    }
    return seed;
  }

  private ProblemStatement statement(Items items) {
    String sought = fields.text("sought");
    ProblemStatement statement = new ProblemStatement();
    statement.sizes = sizes(sought, items);
    statement.exact = sought.equals("stated") && fields.has("exact");
    statement.kinds = sought.equals("kinds");
    statement.causes = fields.given("causes");
    statement.inhibitors = fields.integer("inhibitors");
    statement.poolsPerRound = fields.integer("pools-per-round");
    statement.signal = fields.has("signal") ? Signal.named(fields.text("signal")) : null;
    statement.hitRate = sought.equals("alone") ? hitRate() : null;
    statement.noise = statement.signal == null ? noise() : Noise.NONE;
    statement.limits =
        new Limits(
            fields.text("well").equals("limited") ? largestPool() : Limits.UNLIMITED,
            fields.integer("max-pools-per-item", Limits.UNLIMITED));
    statement.plating =
        new Plating(
            Plate.of(fields.integer("plate", Plate.WELLS_96.wells())),
            fields.integer("controls", 0),
            fields.integer("wells-per-pool", 1));
    statement.apart = fields.has("apart") ? uploads.file(fields.text("apart")) : null;
    return statement;
  }

  /** The sizes as their flag would give them, or null if they are not known. */
  private @Nullable String sizes(String sought, Items items) {
    Optional<String> sizes =
        switch (sought) {
          case "alone" -> members("most-alone").map(String::valueOf);
          case "together" ->
              Optional.of(
                  String.join(
                      ",",
                      Collections.nCopies(
                          roles(), members("most-together").map(String::valueOf).orElse("any"))));
          case "kinds" ->
              members("most-of-kind")
                  .filter(most -> !StatedItems.kinds(items).isEmpty())
                  .map(
                      most ->
                          StatedItems.kinds(items).stream()
                              .map(kind -> kind + "=" + most)
                              .collect(Collectors.joining(",")));
          case "stated" -> Optional.ofNullable(fields.given("sizes"));
          default -> Optional.empty();
        };
    return sizes.orElse(null);
  }

  /** How many items must meet in a well, where the plan has no sizes. */
  int together() {
    return fields.text("sought").equals("alone") ? 1 : 2;
  }

  /** Says so if the answer on what is sought is of no use to the plan, for want of a number. */
  Optional<String> unusedAnswer(Problem problem) {
    return together() == 1 && !problem.sizes().isKnown() && problem.screening().hitRate().isEmpty()
        ? Optional.of(
            "Unless you say how many there are, or what share, the plan cannot use that they work"
                + " alone. A guess will do: if it is too low, further rounds can put it right.")
        : Optional.empty();
  }

  private @Nullable Double hitRate() {
    Double rate = Percentages.read(fields, "hit-rate", 0, 50);
    if (rate != null && rate == 0) {
      throw Fields.error("hit-rate", "Give more than 0, or leave it empty if you don’t know.");
    }
    if (rate != null && fields.has("most-alone")) {
      throw Fields.error("hit-rate", "Give either how many there are or their share.");
    }
    return rate;
  }

  private Optional<Integer> members(String name) {
    Optional<Integer> most = atLeastOne(name);
    if (most.orElse(1) > SizeRange.MAX_MEMBERS) {
      throw Fields.error(
          name, "Give at most " + SizeRange.MAX_MEMBERS + ", or leave it empty if you don’t know.");
    }
    return most;
  }

  private int largestPool() {
    int most = fields.integer("max-pool-size", 0);
    if (most < 1) {
      throw Fields.error(
          "max-pool-size", "Give the limit, which is 1 or more, or answer “I don’t know”.");
    }
    return most;
  }

  private int roles() {
    int roles = fields.integer("roles", 2);
    if (roles < 2 || roles > Sizes.MAX_SETS) {
      throw Fields.error("roles", "Give a number from 2 to " + Sizes.MAX_SETS + ".");
    }
    return roles;
  }

  private Optional<Integer> atLeastOne(String name) {
    Optional<Integer> number = Optional.ofNullable(fields.integer(name));
    if (number.orElse(1) < 1) {
      throw Fields.error(name, "Give 1 or more, or leave it empty if you don’t know.");
    }
    return number;
  }

  private Noise noise() {
    return switch (fields.text("assay")) {
      case "good" -> new Noise(0.01, 0.01);
      case "fair" -> new Noise(0.05, 0.05);
      case "stated" -> Percentages.noise(fields);
      default -> Noise.NONE;
    };
  }
}
