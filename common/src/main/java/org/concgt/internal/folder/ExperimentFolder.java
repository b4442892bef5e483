package org.concgt.internal.folder;

import static com.google.common.base.Preconditions.checkState;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.Disk;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.SealedFile;
import org.concgt.internal.pools.LayoutFile;
import org.concgt.lab.Layout;
import org.concgt.lab.RoundFiles;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Problem;
import org.concgt.model.Round;

/**
 * An experiment on disk. A round exists once its plan.json does, and the experiment once
 * experiment.json does; each is the commit point of a {@link FolderChange}. Whoever writes holds
 * the {@link FolderLock}.
 */
public final class ExperimentFolder {
  /** The file in which {@code concgt run} keeps its command. */
  public static final String RUN_SETTINGS = "run.json";

  static final String EXPERIMENT = "experiment.json";

  private final Path path;
  private final Experiment experiment;
  private final String checksum;

  private final List<Amendment> amendments;

  private ExperimentFolder(
      Path path, Experiment planned, String checksum, List<Amendment> amendments) {
    this.path = path;
    this.checksum = checksum;
    this.amendments = amendments;
    Experiment amended = planned;
    for (Amendment amendment : amendments) {
      amended = amendment.appliedTo(amended);
    }
    experiment = amended;
  }

  public static boolean exists(Path path) {
    return Files.exists(path.resolve(EXPERIMENT));
  }

  /** Refuses a place where {@link #create} would overwrite something. */
  public static void requireFree(Path path) {
    EarlierPlan.requireNone(path);
  }

  /** Moves the files of an earlier experiment, if any, to a new subfolder, and returns that. */
  public static Optional<Path> setAside(Path path) {
    try (FolderChange change = FolderChange.begin(path)) {
      Optional<Path> aside = setAside(change, path);
      change.commit();
      return aside;
    }
  }

  /** The same, as a part of a change. */
  public static Optional<Path> setAside(FolderChange change, Path path) {
    return change.setAside(path, EarlierPlan.files(path));
  }

  /** Writes a new experiment with its first round, as {@link #addRound} does. */
  public static ExperimentFolder create(
      Path path, Experiment experiment, Round first, Optional<Layout> layout) {
    try (FolderChange change = FolderChange.begin(path)) {
      requireFree(path);
      setAside(change, path);
      ExperimentFolder folder = create(change, path, experiment, first, layout, List.of());
      change.commit();
      return folder;
    }
  }

  /**
   * The same, as the last part of a change that has set aside what the folder held.
   *
   * @param emptyPools the pools of an imported plan that hold nothing, which results may list
   */
  public static ExperimentFolder create(
      FolderChange change,
      Path path,
      Experiment experiment,
      Round first,
      Optional<Layout> layout,
      List<String> emptyPools) {
    Map<String, Object> fields = ExperimentFormat.toJson(experiment);
    ExperimentFolder folder =
        new ExperimentFolder(path, experiment, SealedFile.checksumOf(fields), List.of());
    new SavedResults(folder, first).allowEmptyPools(change, emptyPools);
    new StoredPlan(folder, 1).write(change, experiment.items(), first, layout);
    SealedFile.write(change, path.resolve(EXPERIMENT), fields);
    return folder;
  }

  public static ExperimentFolder open(Path path) {
    if (!exists(path)) {
      throw new InputException(
          "%s holds no experiment (there is no %s); %s.",
          path,
          EXPERIMENT,
          EarlierPlan.matters(path)
              ? SealedFile.RESTORE
              : Text.of("check the path, or %s", Advice.PLAN.with()));
    }
    return SealedFile.read(
        path.resolve(EXPERIMENT),
        SealedFile.RESTORE + ", or plan again in a new one",
        json ->
            new ExperimentFolder(
                path,
                ExperimentFormat.fromJson(json),
                SealedFile.checksum(json),
                Amendment.read(path, SealedFile.checksum(json))));
  }

  public Path path() {
    return path;
  }

  /** What users call the experiment. */
  public String name() {
    return Objects.toString(path.toAbsolutePath().normalize().getFileName(), "");
  }

  /** The experiment with its amendments. */
  public Experiment experiment() {
    return experiment;
  }

  public List<Amendment> amendments() {
    return amendments;
  }

  /** The last round, or the one before if the last is only planned. Round one counts even then. */
  public int lastTestedRound() {
    int last = lastRound();
    return last == 1 || Files.exists(resultsFile(last)) ? last : last - 1;
  }

  public int lastRound() {
    int last = 1;
    while (Files.exists(planFile(last + 1)) || Files.exists(resultsFile(last + 1))) {
      last++;
    }
    return last;
  }

  public Path file(int round, String name) {
    return path.resolve("round-" + round).resolve(name);
  }

  Path planFile(int round) {
    return file(round, "plan.json");
  }

  /** Where a round's pools are listed, unless they are too many. */
  public Path poolsFile(int round) {
    return file(round, "pools.csv");
  }

  /** Where a round's pools are assigned to wells, if it has a layout. */
  public Path layoutFile(int round) {
    return file(round, "layout.csv");
  }

  /** Where a round with a layout has a results file to fill in. */
  public Path templateFile(int round) {
    return file(round, "results-template.csv");
  }

  public Path resultsFile(int round) {
    return file(round, "results.csv");
  }

  /** Where the readings are kept that a round's results were made from. */
  public Path readingsFile(int round) {
    return file(round, "readings.json");
  }

  /** Where the files that the lab brought for a round are copied. */
  public Path originalsFolder(int round) {
    return file(round, "original");
  }

  /** The files of a round that the lab works with. */
  public RoundFiles files(int round) {
    return new RoundFiles(
        Optional.of(poolsFile(round)).filter(Files::exists),
        Optional.of(layoutFile(round)).filter(Files::exists),
        Optional.of(templateFile(round)).filter(Files::exists),
        resultsFile(round));
  }

  public Path reportFile() {
    return path.resolve("report.html");
  }

  /** Whether the pools are tested by a command, and so stand on no plate. */
  public boolean isTestedByCommand() {
    return Files.exists(path.resolve(RUN_SETTINGS));
  }

  /** Where a simulation keeps its hidden sets. Neither the encoder nor the decoder looks there. */
  public Path truthFile() {
    return path.resolve("simulation").resolve("truth.json");
  }

  /** Writes the next round and, if it has a layout, that and a results template. */
  public void addRound(Round round, Optional<Layout> layout) {
    checkState(!Files.exists(planFile(round.number())), "round %s exists", round.number());
    change(
        change ->
            new StoredPlan(this, round.number()).write(change, experiment.items(), round, layout));
  }

  /** Writes a round's plan anew. The earlier one is set aside. */
  public void replaceRound(
      FolderChange change, Experiment amended, Round round, Optional<Layout> layout) {
    int number = round.number();
    change.setAside(
        file(number, ""),
        Stream.of(planFile(number), poolsFile(number), layoutFile(number), templateFile(number))
            .filter(Files::exists)
            .toList());
    new StoredPlan(this, number).write(change, amended.items(), round, layout);
  }

  /** Every round, checked against its pools.csv. */
  public List<Round> rounds() {
    return IntStream.rangeClosed(1, lastRound())
        .mapToObj(number -> new StoredPlan(this, number).read(true))
        .toList();
  }

  /** One round, whatever became of its pools.csv. */
  public Round plannedRound(int number) {
    return new StoredPlan(this, number).read(false);
  }

  /** A round's layout as its file has it now, since the lab may move pools and controls. */
  public Optional<Layout> layout(int round) {
    Path file = layoutFile(round);
    return Files.notExists(file)
        ? Optional.empty()
        : Optional.of(LayoutFile.read(file, plannedRound(round), experiment.plating()));
  }

  /** Writes the findings of the rounds so far into the last of them. */
  public void writeFindings(Findings findings) {
    change(change -> new StoredFindings(this, findings.rounds()).write(change, findings));
  }

  /** The findings after a round, if it was decoded. Findings older than the results are refused. */
  public Optional<Findings> findings(int round) {
    return new StoredFindings(this, round).read();
  }

  /**
   * The problem on the terms that the last round was planned for, which decoding may have been
   * given.
   */
  public Problem plannedProblem() {
    return new StoredFindings(this, lastRound() - 1).terms().orElse(experiment.problem());
  }

  /** The problem on the terms of the last decoding, whatever has changed since. */
  public Problem decodedProblem() {
    return new StoredFindings(this, lastRound()).terms().orElseGet(this::plannedProblem);
  }

  /** Whether a round's results and findings can be saved. */
  public boolean isWritable(int round) {
    return !FolderLock.isReadOnly(path) && Disk.isWritable(file(round, ""));
  }

  /** Writes and sets aside files, all or none. */
  public void change(Consumer<FolderChange> steps) {
    try (FolderChange change = beginChange()) {
      steps.accept(change);
      change.commit();
    }
  }

  /** Starts a change, for a caller that commits it. */
  public FolderChange beginChange() {
    FolderLock.requireWritable(path);
    return FolderChange.begin(path);
  }

  /** The checksum of experiment.json, which tells this experiment from any other. */
  public String checksum() {
    return checksum;
  }

  /** Refuses a file that was copied from another folder or round. */
  void requireOwn(Json file, String roundField, int round) {
    if (!file.get("experiment").text().equals(checksum)
        || file.get(roundField).integer() != round) {
      throw file.bad("belongs to another experiment or round");
    }
  }

  /** The error for a step that needs a round's findings before there are any. */
  public InputException notDecoded(int round) {
    return new InputException(
            "Round %d of %s is not decoded yet; %s%s.",
            round,
            path,
            Files.exists(resultsFile(round)) ? "" : "test its pools, then ",
            Advice.DECODE.with(new Text.TypedPath(path)))
        .at(path);
  }

  /** How to write one of a round's tables again, in place of a file that is lost or edited. */
  public Message howToExportAgain(String format, int round, Path file) {
    return Advice.EXPORT_AGAIN.with(
        new Text.TypedPath(path),
        format,
        round,
        new Text.TypedPath(file),
        Files.exists(file) ? Text.of(" %s", Setting.FORCE) : "");
  }
}
