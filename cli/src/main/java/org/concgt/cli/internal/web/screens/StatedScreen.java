package org.concgt.cli.internal.web.screens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.view.Percentages;
import org.concgt.cli.internal.web.work.FolderJobs.Outcome;
import org.concgt.cli.internal.web.work.FolderJobs.Task;
import org.concgt.cli.internal.web.workspace.Drafts;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.encoder.internal.bench.BenchFile;
import org.concgt.encoder.internal.worklists.RoundWriter;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.internal.text.Prose;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Location;
import org.concgt.model.Problem;
import org.concgt.model.Screening;
import org.concgt.model.Sizes;
import org.jspecify.annotations.Nullable;

/** All that was stated for an experiment, and a new plan that starts from it. */
public record StatedScreen(Workspace workspace, Uploads uploads) {
  /** The fields of the plan form that only choose among its answers. */
  private static final Set<String> CHOICES = Set.of("sought", "well", "assay");

  public Reply show(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    Experiment experiment = opened.folder().experiment();
    Items items = experiment.items();
    Map<String, String> stated = new LinkedHashMap<>();
    stated.put(
        "Items",
        Prose.number(items.count())
            + (items.isNumbered()
                ? ", numbered"
                : ": "
                    + Prose.some(
                        items.names(ItemSet.all(Math.min(items.count(), Items.MAX_NAMED))))));
    if (!items.withdrawn().isEmpty()) {
      stated.put("Withdrawn", Prose.some(items.names(items.withdrawn())));
    }
    if (!items.apart().isEmpty()) {
      stated.put(
          "Kept apart",
          Prose.some(
              Lists.transform(items.apart(), pair -> String.join(" + ", items.names(pair)))));
    }
    stated.put("Sought", opened.problem());
    answers(experiment)
        .with("design", experiment.design())
        .with("seed", experiment.seed())
        .values()
        .forEach(
            (name, value) -> {
              if (!CHOICES.contains(name)) {
                stated.put(
                    PageWording.LABELS.getOrDefault(name, name),
                    Prose.printable(
                            name.equals("signal")
                                ? PageWording.SIGNALS.getOrDefault(value, value)
                                : value)
                        + (name.matches("false-.*|success|hit-rate") ? "%" : ""));
              }
            });
    BenchFile.of(opened.folder())
        .settings()
        .stated()
        .forEach(
            (setting, value) ->
                stated.put(
                    PageWording.LABELS.getOrDefault(setting.key(), setting.key()),
                    Prose.printable(value)));
    return opened.screen(
        "stated",
        Json.object("stated", stated)
            .with("history", history(opened.folder()))
            .with("movable", workspace.isMovable(opened.name())));
  }

  /** When it was planned and last worked on, and how far it has come. */
  static String history(ExperimentFolder folder) {
    int tested = Files.exists(folder.resultsFile(1)) ? folder.lastTestedRound() : 0;
    String planned = day(Stream.of(folder.path().resolve("experiment.json")));
    String changed =
        day(
            Stream.of(
                folder.path().resolve("amendments.json"), folder.file(folder.lastRound(), "")));
    int done = tested < folder.lastRound() ? new Drafts(folder, folder.lastRound()).place() : 0;
    return "Planned on "
        + planned
        + (changed.equals(planned) ? "" : ", last changed on " + changed)
        + ". "
        + (tested == 0 ? "No results yet" : Prose.count(tested, "round") + " with results")
        + (done == 0
            ? "."
            : ", and "
                + Prose.count(done, "item")
                + " of round "
                + folder.lastRound()
                + " pipetted.");
  }

  private static String day(Stream<Path> files) {
    return LocalDate.ofInstant(
            Instant.ofEpochMilli(
                files.mapToLong(file -> file.toFile().lastModified()).max().orElseThrow()),
            ZoneId.systemDefault())
        .toString();
  }

  /** Leads to the plan form, filled in. The experiment itself stays as it is. */
  public Task planAgain(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    Experiment experiment = opened.folder().experiment();
    return new Task(
        opened.path(),
        "Filling in the form",
        progress -> {
          Items items = experiment.items();
          Fields form =
              answers(experiment)
                  .without("least-effect")
                  .with("name", workspace.freeName(opened.title()));
          form =
              form.with(
                  "items",
                  keep(
                      "items.csv",
                      items.isNumbered() && !items.hasExclusions() && items.kinds().isEmpty()
                          ? Integer.toString(items.count())
                          : itemTable(opened)));
          String pairs =
              items.apart().stream()
                  .filter(pair -> !pair.meets(items.withdrawn()))
                  .map(pair -> line(items.names(pair)))
                  .collect(joining());
          form =
              pairs.isEmpty()
                  ? form
                  : form.with("apart", keep("apart.csv", "item,apart\n" + pairs));
          boolean usual =
              experiment.design().isMadeElsewhere()
                  || experiment.design() == Experiment.of(experiment.problem(), 0).design();
          return new Outcome(
              (usual ? form : form.with("design", experiment.design())).link("plan"));
        });
  }

  /**
   * Without the withdrawn items. The others get their source wells, which would otherwise move up.
   */
  private static String itemTable(Opened opened) {
    Items items = opened.items();
    IntFunction<Location> source =
        RoundWriter.sources(opened.folder().experiment(), BenchFile.of(opened.folder()).settings());
    boolean placed = items.source(items.count() - 1).isPresent() || !items.withdrawn().isEmpty();
    boolean kinds = !items.kinds().isEmpty();
    int columns = placed ? 3 : 1;
    StringBuilder table =
        new StringBuilder(
            line(
                Stream.concat(
                        Stream.of("name", "plate", "well").limit(columns),
                        Stream.of("kind").filter(head -> kinds))
                    .toList()));
    ItemSet.all(items.count())
        .minus(items.withdrawn())
        .forEach(
            item -> {
              List<String> cells =
                  new ArrayList<>(
                      List.of(
                              items.name(item),
                              source.apply(item).plate(),
                              source.apply(item).well().toString())
                          .subList(0, columns));
              if (kinds) {
                cells.add(items.kinds().get(item));
              }
              table.append(line(cells));
            });
    return table.toString();
  }

  private static String line(List<String> cells) {
    return cells.stream()
        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
        .collect(joining(",", "", "\n"));
  }

  private String keep(String name, String text) {
    return uploads.keep(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** The plan form's answers that state this experiment, but for its items, design and seed. */
  private static Fields answers(Experiment experiment) {
    Problem problem = experiment.problem();
    Sizes sizes = problem.sizes();
    Limits limits = problem.limits();
    Screening screening = problem.screening();
    boolean takesRounds =
        experiment.design().takesStatedRounds()
            || experiment.design().testsOneAtATime()
            || problem.isScreen();
    Problem plain =
        Problem.of(problem.items(), sizes)
            .withScreening(
                new Screening(Optional.empty(), OptionalDouble.empty(), screening.hitRate()));
    boolean usualBounds =
        screening.signal().map(plain::withSignal).orElse(plain).bounds().equals(problem.bounds());
    JsonObject answers =
        Json.object(
                "sought",
                sizes.isKnown()
                    ? "stated"
                    : sizes.hasKinds() ? "kinds" : screening.hitRate().isPresent() ? "alone" : null)
            .with(
                "sizes",
                IntStream.range(0, sizes.sets())
                    .mapToObj(
                        set ->
                            (sizes.hasKinds() ? sizes.kinds().get(set) + "=" : "")
                                + (sizes.minima()[set] == 1 ? "" : sizes.minima()[set] + "-")
                                + sizes.maxima()[set])
                    .collect(joining(",")))
            .with("hit-rate", screening.hitRate().stream().mapToObj(Percentages::text).findAny())
            .with("causes", usualBounds ? null : Decodings.causes(problem.bounds()))
            .with("inhibitors", usualBounds ? null : problem.bounds().inhibitors())
            .with("well", limits.maxPoolSize() == Limits.UNLIMITED ? null : "limited")
            .with("max-pool-size", unless(Limits.UNLIMITED, limits.maxPoolSize()))
            .with("max-pools-per-item", unless(Limits.UNLIMITED, limits.maxPoolsPerItem()))
            .with(
                "rounds",
                !takesRounds
                    ? null
                    : problem.rounds() == Problem.ANY_ROUNDS
                        ? "any"
                        : Integer.toString(problem.rounds()))
            .with("signal", screening.signal())
            .with("least-effect", screening.leastEffect().stream().mapToObj(Prose::plain).findAny())
            .with(
                "success",
                problem.success() == plain.success() ? null : Percentages.text(problem.success()))
            .with("pools", unless(0, experiment.tuning().pools()))
            .with("pools-per-round", unless(0, experiment.tuning().poolsPerRound()))
            .with("plate", experiment.plating().plate().wells())
            .with("controls", unless(0, experiment.plating().controls()))
            .with("wells-per-pool", unless(1, experiment.plating().wellsPerPool()));
    if (!problem.noise().isNone()) {
      answers
          .with("assay", "stated")
          .with("false-positive", Percentages.text(problem.noise().falsePositive()))
          .with("false-negative", Percentages.text(problem.noise().falseNegative()));
    }
    return new Fields(
        ImmutableListMultimap.copyOf(Maps.transformValues(answers, String::valueOf).entrySet()));
  }

  private static @Nullable Integer unless(int absent, int value) {
    return value == absent ? null : value;
  }
}
