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
import org.concgt.internal.output.TextChecksum;
import org.concgt.model.Findings;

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
    SealedFile.write(change, file, fields);
  }

  Optional<Findings> read() {
    return read(
        Text.of("%s again", Advice.DECODE.with(new Text.TypedPath(folder.path()))),
        json -> {
          folder.requireOwn(json, "rounds", round);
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

  /** Something that the decoding assumed, which holds whatever became of the results. */
  <T> Optional<T> assumed(Function<Json, T> field) {
    return read(SealedFile.RESTORE, field);
  }

  private <T> Optional<T> read(Object cure, Function<Json, T> convert) {
    return Files.notExists(file)
        ? Optional.empty()
        : Optional.of(SealedFile.read(file, cure, convert));
  }
}
