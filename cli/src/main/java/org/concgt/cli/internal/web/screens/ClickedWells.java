package org.concgt.cli.internal.web.screens;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.CalledWells;
import org.concgt.cli.internal.web.work.FolderJobs.Outcome;
import org.concgt.cli.internal.web.work.FolderJobs.Task;
import org.concgt.cli.internal.web.workspace.Drafts;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.internal.intake.results.ResultsStore;
import org.concgt.files.Amendments;
import org.concgt.internal.json.Json;
import org.concgt.internal.pools.ResultsFile;
import org.concgt.lab.Layout;
import org.concgt.model.InputException;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/**
 * Takes a round's results from clicks on its plates. A pool's mark is the first letter of its call.
 */
public record ClickedWells(Workspace workspace, Uploads uploads) {
  private static final Map<Character, Result> MARKS =
      Map.of('p', Result.POSITIVE, 'n', Result.NEGATIVE, 'f', Result.LOST);

  /** Clicks make calls, which would push a screen's numbers aside. */
  static boolean areOffered(Opened opened) {
    return opened.signal().isEmpty()
        && !opened.store().holdsNumbers()
        && !ReadingWay.needsNumbers(opened);
  }

  /** The plates with the marks so far. */
  public Reply plates(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    if (!areOffered(opened)) {
      return new Reply.Html("marks", Map.of());
    }
    Round round = opened.planned();
    List<Result> saved = saved(opened, round);
    String marks = drafts(opened).marks(marks(saved));
    TestedRound marked = new TestedRound(round, results(marks, saved));
    Optional<Layout> layout = opened.folder().layout(opened.round());
    return new Reply.Html(
        "marks",
        Json.object("marks", marks)
            .with("tested", Files.exists(opened.folder().resultsFile(opened.round())))
            .with("plates", new CalledWells(marked, Optional.empty(), saved, layout).plates()));
  }

  /** Keeps one click, or forgets them all. */
  public Reply mark(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    String saved = marks(saved(opened, opened.planned()));
    int pool = fields.integer("pool", -1);
    if (fields.has("forget")) {
      drafts(opened).forgetMarks();
    } else if (pool >= 0 && pool < saved.length() && fields.text("mark").matches("[pnf]")) {
      drafts(opened).mark(saved, pool, fields.text("mark").charAt(0));
    } else {
      throw outOfDate();
    }
    return new Reply.Data(200, Map.of());
  }

  /**
   * Saves the marks that the user sees, and decodes. On saved results, each changed mark is an
   * amendment.
   */
  public Task save(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    if (!areOffered(opened)) {
      throw new InputException(
          "This experiment is decoded from its numbers, which clicks cannot give; reload the"
              + " page.");
    }
    Round round = opened.planned();
    List<Result> marked = results(fields.text("marks"), saved(opened, round));
    Optional<List<Result>> before = opened.store().calls();
    if (before.isPresent()) {
      Amendments amendments = Amendments.NONE;
      for (int pool = 0; pool < marked.size(); pool++) {
        if (!marked.get(pool).equals(before.get().get(pool))) {
          amendments =
              amendments.correcting(
                  round.pools().get(pool).name(), CalledWells.word(marked.get(pool)));
        }
      }
      Amendments corrections = amendments;
      return new Task(
          opened.path(),
          "Looking for the answer",
          progress ->
              marked.equals(before.get())
                  ? Decodings.run(opened, DecodeOptions.DEFAULT.withLastTerms(), progress)
                  : Decodings.amending(opened, corrections, progress));
    }
    StringBuilder table = new StringBuilder();
    try {
      ResultsFile.write(table, round, marked);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Path file =
        uploads.file(
            uploads.keep(
                "clicked-wells.csv", new ByteArrayInputStream(table.toString().getBytes(UTF_8))));
    DecodeOptions options =
        DecodeOptions.DEFAULT
            .withFiles(List.of(file))
            .withRound(opened.round())
            .withForce(fields.has("force"));

    return new Task(
        opened.path(),
        "Looking for the answer",
        progress -> {
          Outcome outcome = Decodings.withNewResults(opened, options, Optional.empty(), progress);
          drafts(opened).forgetMarks();
          return outcome;
        });
  }

  private static Drafts drafts(Opened opened) {
    return new Drafts(opened.folder(), opened.round());
  }

  /** Before there are results, every well starts negative. */
  private static List<Result> saved(Opened opened, Round round) {
    return new ResultsStore(opened.folder(), round)
        .calls()
        .orElse(Collections.nCopies(round.pools().size(), Result.NEGATIVE));
  }

  private static String marks(List<Result> results) {
    return results.stream()
        .map(result -> CalledWells.word(result).substring(0, 1))
        .collect(Collectors.joining());
  }

  /** A pool whose mark was left alone keeps its replicates. */
  private static List<Result> results(String marks, List<Result> saved) {
    if (marks.length() != saved.size() || !marks.matches("[pnf]*")) {
      throw outOfDate();
    }
    String before = marks(saved);
    return IntStream.range(0, saved.size())
        .mapToObj(
            pool ->
                marks.charAt(pool) == before.charAt(pool)
                    ? saved.get(pool)
                    : MARKS.getOrDefault(marks.charAt(pool), Result.LOST))
        .toList();
  }

  private static InputException outOfDate() {
    return new InputException("These marks are not of this round; reload the page.");
  }
}
