package org.concgt.internal.folder;

import org.concgt.model.RuleBounds;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.internal.json.Json;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.pools.LayoutFile;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.lab.RoundFiles;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Role;
import org.concgt.model.Round;

/**
 * An experiment on disk. A round exists once its plan.json does, and the experiment once
 * experiment.json does; each is written last, so that an interrupted command leaves nothing half
 * made.
 */
public final class ExperimentFolder {
  /** The file in which {@code concgt run} keeps its command. */
  public static final String RUN_SETTINGS = "run.json";

  private static final String EXPERIMENT = "experiment.json";
  private static final String RESTORE = "restore it from a copy of the folder";
  private static final Pattern OWN_FILES =
      Pattern.compile("experiment\\.json|report\\.html|run\\.json|simulation|round-[0-9]+");

  private final Path path;
  private final Experiment experiment;
  private final String checksum;

  private ExperimentFolder(Path path, Experiment experiment, String checksum) {
    this.path = path;
    this.experiment = experiment;
    this.checksum = checksum;
  }

  /** Whether a folder holds an experiment. */
  public static boolean exists(Path path) {
    return Files.exists(path.resolve(EXPERIMENT));
  }

  /** Refuses a place where {@link #create} would overwrite something. */
  public static void requireFree(Path path) {
    if (!ownFiles(path).isEmpty()) {
      throw new InputException(
              "%s already holds a plan, whose pools may have been made; choose another folder, or"
                  + " add --force to set the old files aside.",
              path)
          .about("--force")
          .at(path);
    }
  }

  /** Moves the files of an earlier experiment, if any, to a new subfolder, and returns that. */
  public static Optional<Path> setAside(Path path) {
    return setAside(path, ownFiles(path));
  }

  /** Moves some of a folder's files, if any, to a new subfolder, and returns that. */
  public static Optional<Path> setAside(Path path, List<Path> files) {
    if (files.isEmpty()) {
      return Optional.empty();
    }
    Path aside =
        IntStream.iterate(1, k -> k + 1)
            .mapToObj(k -> path.resolve("replaced-" + k))
            .filter(Files::notExists)
            .findFirst()
            .orElseThrow();
    try {
      Files.createDirectory(aside);
      for (Path file : files) {
        Files.move(file, aside.resolve(file.getFileName()));
      }
    } catch (IOException e) {
      throw new InputException(
              "Cannot move the old files to %s (%s); close them, and check that you may write"
                  + " there.",
              aside, e.getMessage())
          .at(path);
    }
    return Optional.of(aside);
  }

  private static List<Path> ownFiles(Path path) {
    String[] names = path.toAbsolutePath().toFile().list();
    return names == null
        ? List.of()
        : Arrays.stream(names)
            .filter(OWN_FILES.asMatchPredicate())
            .sorted()
            .map(path::resolve)
            .toList();
  }

  /** Writes a new experiment with its first round, as {@link #addRound} does. */
  public static ExperimentFolder create(
      Path path, Experiment experiment, Round first, Optional<Layout> layout) {
    requireFree(path);
    Map<String, Object> fields = ExperimentFormat.toJson(experiment);
    ExperimentFolder folder = new ExperimentFolder(path, experiment, SealedFile.checksumOf(fields));
    folder.addRound(first, layout);
    SealedFile.write(path.resolve(EXPERIMENT), fields);
    return folder;
  }

  /** Opens an experiment. */
  public static ExperimentFolder open(Path path) {
    if (!exists(path)) {
      throw new InputException(
              "%s holds no experiment (there is no %s); check the path, or make one with `concgt"
                  + " plan`.",
              path, EXPERIMENT)
          .at(path);
    }
    return SealedFile.read(
        path.resolve(EXPERIMENT),
        RESTORE + ", or plan again in a new one",
        json ->
            new ExperimentFolder(path, ExperimentFormat.fromJson(json), SealedFile.checksum(json)));
  }

  /** The folder. */
  public Path path() {
    return path;
  }

  /** The experiment. */
  public Experiment experiment() {
    return experiment;
  }

  /** The number of the last round. */
  public int lastRound() {
    int last = 1;
    while (Files.exists(file(last + 1, "plan.json")) || Files.exists(resultsFile(last + 1))) {
      last++;
    }
    return last;
  }

  /** A file of a round's folder. */
  public Path file(int round, String name) {
    return path.resolve("round-" + round).resolve(name);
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

  /** Where a round's results belong. */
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

  /** Where the report belongs. */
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
    Path plan = file(round.number(), "plan.json");
    checkState(!Files.exists(plan), "round %s exists", round.number());
    Path pools = poolsFile(round.number());
    if (PoolsCsv.isWritten(round)) {
      AtomicFile.write(pools, out -> PoolsCsv.write(out, experiment.items(), round));
    }
    layout.ifPresent(
        wells -> {
          AtomicFile.write(layoutFile(round.number()), out -> LayoutFile.write(out, wells));
          AtomicFile.write(
              templateFile(round.number()), out -> LayoutFile.writeTemplate(out, wells));
        });
    ContentsFormat format = planFormat();
    SealedFile.write(
        plan,
        Json.object(
            "experiment",
            checksum,
            "round",
            round.number(),
            "pools_csv",
            PoolsCsv.isWritten(round) ? sha256(pools) : null,
            "pools",
            round.pools().stream()
                .map(
                    pool ->
                        Json.object(
                            "name",
                            pool.name(),
                            "role",
                            pool.role().toString(),
                            "items",
                            format.toJson(pool.contents())))
                .toList()));
  }

  /** Every round, checked against its pools.csv. */
  public List<Round> rounds() {
    return IntStream.rangeClosed(1, lastRound()).mapToObj(number -> round(number, true)).toList();
  }

  /** One round, whatever became of its pools.csv. */
  public Round plannedRound(int number) {
    return round(number, false);
  }

  /** A round's layout as its file has it now, since the lab may move pools and controls. */
  public Optional<Layout> layout(int round) {
    Path file = layoutFile(round);
    return Files.notExists(file)
        ? Optional.empty()
        : Optional.of(LayoutFile.read(file, plannedRound(round), experiment.plating().plate()));
  }

  private Round round(int number, boolean checkPools) {
    ContentsFormat format = planFormat();
    return SealedFile.read(
        file(number, "plan.json"),
        RESTORE,
        json -> {
          if (!json.get("experiment").text().equals(checksum)
              || json.get("round").integer() != number) {
            throw json.bad("belongs to another experiment or round");
          }
          Round round =
              new Round(
                  number,
                  json.get("pools")
                      .list(
                          pool ->
                              new Pool(
                                  pool.get("name").text(),
                                  pool.get("role").oneOf(Role.class),
                                  format.contents(pool.get("items")))));
          Optional<String> written = json.find("pools_csv").map(Json::text);
          Path pools = poolsFile(number);
          if (checkPools && written.isPresent() && !written.get().equals(sha256(pools))) {
            PoolsCsv.check(
                pools,
                experiment.items(),
                round,
                "if the pools were made as planned, restore it with `concgt export "
                    + Prose.typed(path)
                    + " --format pools --round "
                    + number
                    + " --output "
                    + Prose.typed(pools)
                    + " --force`");
          }
          return round;
        });
  }

  private ContentsFormat planFormat() {
    return new ContentsFormat(experiment.items(), 16);
  }

  /** Writes the findings of the rounds so far into the last of them. */
  public void writeFindings(Findings findings) {
    Map<String, Object> fields = FindingsFormat.toJson(findings, experiment.items());
    fields.put("experiment", checksum);
    fields.put(
        "results_csv",
        IntStream.rangeClosed(1, findings.rounds())
            .mapToObj(round -> sha256(resultsFile(round)))
            .toList());
    SealedFile.write(file(findings.rounds(), "findings.json"), fields);
  }

  /** The findings after a round, if it was decoded. Findings older than the results are refused. */
  public Optional<Findings> findings(int round) {
    Path file = file(round, "findings.json");
    if (Files.notExists(file)) {
      return Optional.empty();
    }
    return Optional.of(
        SealedFile.read(
            file,
            "run `concgt decode " + Prose.typed(path) + "` again",
            json -> {
              if (!json.get("experiment").text().equals(checksum)
                  || json.get("rounds").integer() != round) {
                throw json.bad("belongs to another experiment or round");
              }
              List<String> decoded = json.get("results_csv").list(Json::text);
              for (int earlier = 1; earlier <= round; earlier++) {
                Path results = resultsFile(earlier);
                if (Files.exists(results) && !sha256(results).equals(decoded.get(earlier - 1))) {
                  throw json.bad("is older than " + results);
                }
              }
              return FindingsFormat.fromJson(json, experiment.items());
            }));
  }

  /** The error rates that the last round was planned for, which decoding may have been given. */
  public Noise plannedNoise() {
    Path file = file(lastRound() - 1, "findings.json");
    return Files.notExists(file)
        ? experiment.problem().noise()
        : SealedFile.read(file, RESTORE, json -> ExperimentFormat.noise(json.get("noise")));
  }

  /** Likewise, the causes and inhibitors that the last round was planned for. */
  public RuleBounds plannedBounds() {
    Path file = file(lastRound() - 1, "findings.json");
    return Files.notExists(file)
        ? experiment.problem().bounds()
        : SealedFile.read(file, RESTORE, ExperimentFormat::bounds);
  }

  /** A file's checksum, or no text if it cannot be read, which matches no checksum. */
  private static String sha256(Path file) {
    try {
      return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
    } catch (IOException e) {
      return "";
    }
  }
}
