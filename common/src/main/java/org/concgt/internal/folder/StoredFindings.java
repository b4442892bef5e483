package org.concgt.internal.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.OutdatedReport;
import org.concgt.internal.output.SealedFile;
import org.concgt.internal.output.TextChecksum;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Problem;

/** A round's findings.json, which is tied to the results that it was made from. */
final class StoredFindings {
  private final ExperimentFolder folder;
  private final int round;
  private final Path file;

  StoredFindings(ExperimentFolder folder, int round) {
    this.folder = folder;
    this.round = round;
    file = folder.file(round, "findings.json");
  }

  void write(FolderChange change, Findings findings) {
    Map<String, Object> fields = FindingsFormat.toJson(findings, folder.experiment().items());
    fields.put("experiment", folder.checksum());
    fields.put(
        "results_csv",
        IntStream.rangeClosed(1, round)
            .mapToObj(folder::resultsFile)
            .map(TextChecksum::of)
            .toList());
    if (amendments() > 0) {
      fields.put("amendments", amendments());
    }
    if (!isWritten(fields)) {
      OutdatedReport.mark(change, folder.reportFile());
    }
    SealedFile.write(change, file, fields);
  }

  private boolean isWritten(Map<String, Object> fields) {
    try {
      return read("", SealedFile::checksum).equals(Optional.of(SealedFile.checksumOf(fields)));
    } catch (InputException damaged) {
      return false;
    }
  }

  /** How many amendments bear on the findings. */
  private int amendments() {
    return (int)
        folder.amendments().stream()
            .filter(each -> !(each.change() instanceof Amendment.RoundDiscarded))
            .count();
  }

  Optional<Findings> read() {
    return read(
        Text.of("%s again", Advice.DECODE.with(new Text.TypedPath(folder.path()))),
        json -> {
          folder.requireOwn(json, "rounds", round);
          if (json.find("amendments").map(Json::integer).orElse(0) != amendments()) {
            throw json.bad("is older than the last amendment");
          }
          List<String> decoded = json.get("results_csv").list(Json::text);
          for (int earlier = 1; earlier <= round; earlier++) {
            Path results = folder.resultsFile(earlier);
            if (Files.exists(results) && !TextChecksum.matches(results, decoded.get(earlier - 1))) {
              throw json.bad("is older than " + results);
            }
          }
          return FindingsFormat.fromJson(json, folder.experiment().items());
        });
  }

  /** The problem on the terms that the decoding took, which hold whatever became of the results. */
  Optional<Problem> terms() {
    return read(
        SealedFile.RESTORE,
        json ->
            folder
                .experiment()
                .problem()
                .withNoise(ExperimentFormat.noise(json.get("noise")))
                .withBounds(ExperimentFormat.bounds(json))
                .withScreening(ExperimentFormat.screening(json)));
  }

  private <T> Optional<T> read(Object cure, Function<Json, T> convert) {
    return Files.notExists(file)
        ? Optional.empty()
        : Optional.of(SealedFile.read(file, cure, convert));
  }
}
