package org.concgt.internal.amendments;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.errorprone.annotations.FormatMethod;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.concgt.internal.design.ChangedItems;
import org.concgt.internal.folder.Amendment;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.SavedResults;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.OutdatedReport;
import org.concgt.internal.output.TextChecksum;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.pools.ResultWords;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.message.Setting;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestMatrix;

/**
 * Checks the steps of one amendment, and then writes them all or none. The caller holds the
 * folder's lock.
 */
public final class Amending {
  /** A changed experiment is searched by drawing rules, which takes too long beyond this. */
  private static final int MOST_ITEMS = 1_000_000;

  private final ExperimentFolder folder;
  private final List<Amendment> amendments;
  private final List<Round> rounds;
  private final Map<Integer, StoredResults> results = new TreeMap<>();
  private final List<Consumer<FolderChange>> writes = new ArrayList<>();
  private final Remarks notes = new Remarks();
  private Experiment experiment;

  public Amending(ExperimentFolder folder) {
    if (folder.isTestedByCommand()) {
      throw new InputException(
          "%s is the folder of a search, which tests its own pools; start the search again with"
              + " other items.",
          folder.path());
    }
    this.folder = folder;
    amendments = new ArrayList<>(folder.amendments());
    rounds =
        new ArrayList<>(
            IntStream.rangeClosed(1, folder.lastRound()).mapToObj(folder::plannedRound).toList());
    experiment = folder.experiment();
  }

  public void discardRound() {
    Round last = rounds.get(rounds.size() - 1);
    if (hasResults(last)) {
      throw new InputException(
          Setting.DISCARD_ROUND,
          "Round %d has results, and only a round without any can be discarded; to drop a result,"
              + " use %s.",
          last.number(),
          Setting.LOSE);
    }
    if (last.number() == 1) {
      throw new InputException(
          Setting.DISCARD_ROUND,
          "Round 1 is the plan itself; to replace it, %s.",
          Advice.PLAN.with());
    }
    rounds.remove(last);
    writes.add(
        change ->
            change
                .setAside(folder.path(), List.of(folder.file(last.number(), "")))
                .ifPresent(
                    aside ->
                        notes.add(
                            Text.of(
                                "The files of the discarded round are in %s. Do not use its"
                                    + " worklists: a new round %d has the same names for other"
                                    + " pools.",
                                aside, last.number()))));
    record(
        new Amendment.RoundDiscarded(),
        "Round %d, of %s, was discarded before it had results.",
        last.number(),
        Prose.count(last.pools().size(), "pool"));
  }

  public void add(Items brought) {
    requireSearchable(Setting.ADD, brought.count());
    Items more = AddedItems.checked(brought, experiment, notes);
    record(
        new Amendment.Added(more),
        "Added %s, for the rounds after round %d: %s.",
        Prose.count(more.count(), "item"),
        rounds.size(),
        Prose.some(more.names(ItemSet.all(more.count()))));
  }

  public void withdraw(List<String> names) {
    requireSearchable(Setting.WITHDRAW, 0);
    Items items = experiment.items();
    ItemSet gone =
        ItemSet.of(
            names.stream()
                .mapToInt(name -> items.indexOf(name).orElseThrow(() -> unknown(name)))
                .toArray());
    if (gone.meets(items.withdrawn())) {
      throw new InputException(
          Setting.WITHDRAW,
          "%s was withdrawn before; leave it out.",
          Prose.some(items.names(gone.and(items.withdrawn()))));
    }
    if (gone.size() + items.withdrawn().size() == items.count()) {
      throw new InputException(Setting.WITHDRAW, "That would leave no item; keep at least one.");
    }
    record(
        new Amendment.Withdrawn(items.names(gone)),
        "Withdrew %s from the rounds after round %d.",
        Prose.some(items.names(gone)),
        rounds.size());
    Round last = rounds.get(rounds.size() - 1);
    long holding = last.pools().stream().filter(pool -> gone.meets(pool.contents())).count();
    if (!hasResults(last) && holding > 0) {
      notes.add(
          Text.of(
              "Round %d has no results yet, and was planned with %s in %s. If those are not made,"
                  + " %s; or make them without, and record that with %s.",
              last.number(),
              gone.size() == 1 ? "it" : "them",
              Prose.count((double) holding, "pool"),
              last.number() == 1
                  ? "plan again without"
                  : Text.of("set the round aside with %s", Setting.DISCARD_ROUND),
              Setting.MADE));
    }
  }

  private InputException unknown(String name) {
    Items items = experiment.items();
    Optional<String> similar =
        IntStream.range(0, items.count())
            .mapToObj(items::name)
            .filter(other -> ItemNames.loosely(other).equals(ItemNames.loosely(name)))
            .findFirst();
    return new InputException(
        Setting.WITHDRAW,
        "%s is not among the items; %s.",
        Texts.quote(name),
        similar
            .map(other -> "write it as " + Texts.quote(other))
            .orElse("give its name as pools.csv has it"));
  }

  public void recordPoolsMade(Path file) {
    requireSearchable(Setting.MADE, 0);
    Round planned = rounds.get(rounds.size() - 1);
    PoolsAsMade made;
    try {
      made = PoolsAsMade.read(file, rounds, experiment.items());
    } catch (InputException e) {
      throw e.about(Setting.MADE);
    }
    boolean more = made.round().pools().size() > planned.pools().size();
    if (more && hasResults(planned)) {
      results.put(planned.number(), resultsOf(planned).of(made.round()));
    }
    Optional<Layout> layout =
        folder
            .layout(planned.number())
            .map(wells -> made.placedIn(wells, experiment.plating().wellsPerPool()));
    rounds.set(planned.number() - 1, made.round());
    writes.add(change -> folder.replaceRound(change, experiment, made.round(), layout));
    record(
        new Amendment.PoolsMade(),
        "In round %d, %s.",
        planned.number(),
        String.join("; ", made.differences()));
    notes.add(
        Text.of(
            "The round's files were written anew, %s among them. The old ones are in a folder"
                + " replaced-N beside them.",
            folder.templateFile(planned.number()).getFileName()));
    if (more) {
      notes.add(
          Text.of(
              "%sGive the round's results with the further pools among them.",
              layout.isEmpty()
                  ? ""
                  : Text.of(
                      "The further pools have free wells in %s; correct those if they stand"
                          + " elsewhere. ",
                      folder.layoutFile(planned.number()))));
    }
  }

  /** The value is a call, a number, or any word for a lost result. */
  public void changeResult(String poolOrWell, String value, Setting setting) {
    List<Round> tested = rounds.stream().filter(this::hasResults).toList();
    if (tested.isEmpty()) {
      throw folder.notDecoded(1);
    }
    ResultPlace place = ResultPlace.find(poolOrWell.strip(), setting, tested, folder::layout);
    StoredResults before = resultsOf(rounds.get(place.round() - 1));
    if (!before.has(place.pool(), place.well())) {
      throw new InputException(
          setting,
          "The results of round %d do not say which well of %s gave which; name the pool, or"
              + " correct the results file and decode it again.",
          place.round(),
          place.pool());
    }
    String plain = plainValue(value.strip(), before, place, setting);
    StoredResults after = before.with(place.pool(), place.well(), plain);
    if (after.equals(before)) {
      throw new InputException(
          setting,
          "%s %s already; leave it out.",
          describe(place),
          plain.equals(StoredResults.FAILED) ? "has no result" : "is " + plain);
    }
    results.put(place.round(), after);
    String was = before.describe(place.pool(), place.well());
    List<String> originals =
        new SavedResults(folder, before.round())
            .originals().stream().map(TextChecksum::of).toList();
    record(
        new Amendment.ResultChanged(
            place.round(), place.pool(), place.well(), plain, was, originals),
        "%s the result of %s%s, which read: %s.",
        plain.equals(StoredResults.FAILED) ? "Dropped" : "Corrected",
        describe(place),
        plain.equals(StoredResults.FAILED) ? "" : " to " + plain,
        was);
  }

  private String describe(ResultPlace place) {
    return place.describe(folder.layout(place.round()));
  }

  private String plainValue(
      String value, StoredResults before, ResultPlace place, Setting setting) {
    Double number = Doubles.tryParse(value);
    if (number != null && Double.isFinite(number) && before.hasNumbers()) {
      if (before.readingsOf(place.pool(), place.well()).size() != 1) {
        throw new InputException(
            setting,
            "%s has no single reading to correct; name its well, or give the round's results"
                + " again.",
            describe(place));
      }
      return Prose.plain(number);
    }
    Result call =
        ResultWords.parse(value)
            .filter(
                it -> !value.isEmpty() && (before.calls().isPresent() || it.equals(Result.LOST)))
            .orElseThrow(
                () ->
                    new InputException(
                        setting,
                        "%s is no result of round %d; give %s.",
                        Texts.quote(value),
                        place.round(),
                        before.calls().isEmpty()
                            ? "a number with a decimal point"
                            : before.hasNumbers()
                                ? "positive, negative or a number with a decimal point"
                                : "positive or negative"));
    return call.isPositive() ? "positive" : call.isNegative() ? "negative" : StoredResults.FAILED;
  }

  /** Returns a sentence on each step, and then what the user should know. */
  public Remarks commit() {
    folder.change(
        change -> {
          writes.forEach(write -> write.accept(change));
          results.values().forEach(each -> each.write(change, folder));
          OutdatedReport.mark(change, folder.reportFile());
          Amendment.write(change, folder, amendments);
        });
    Design before = ChangedItems.goingOn(folder.experiment()).design();
    if (!ChangedItems.goingOn(experiment).design().equals(before)) {
      notes.add(
          "The "
              + before
              + " design does not provide for that, so the guided search goes on from here, until"
              + " the answer is confirmed.");
    }
    return Remarks.copyOf(
        Lists.transform(
            amendments.subList(folder.amendments().size(), amendments.size()),
            Amendment::description),
        notes);
  }

  @FormatMethod
  private void record(Amendment.Change change, String format, Object... arguments) {
    Amendment amendment =
        new Amendment(
            LocalDate.now(ZoneId.systemDefault()).toString(),
            Prose.format(format, arguments),
            change);
    experiment = amendment.appliedTo(experiment);
    amendments.add(amendment);
  }

  private boolean hasResults(Round round) {
    return Files.exists(folder.resultsFile(round.number()));
  }

  private StoredResults resultsOf(Round round) {
    StoredResults changed = results.get(round.number());
    return changed != null
        ? changed
        : StoredResults.of(folder, round).orElseThrow(() -> folder.notDecoded(round.number()));
  }

  private void requireSearchable(Setting setting, int added) {
    long items = (long) experiment.items().count() + added;
    if (items > MOST_ITEMS
        || !TestMatrix.fits(
            (int) items, rounds.stream().mapToInt(round -> round.pools().size()).sum())) {
      throw new InputException(
          setting,
          "This experiment has too many items and pools to change its course; plan a new one.");
    }
  }
}
