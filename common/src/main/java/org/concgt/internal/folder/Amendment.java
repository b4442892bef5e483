package org.concgt.internal.folder;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.design.ChangedItems;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.SealedFile;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;

/**
 * One entry of amendments.json: a change to an experiment that is under way.
 *
 * @param date the day on which it was recorded
 * @param description a sentence for the report
 */
public record Amendment(String date, String description, Change change) {
  private static final String FILE = "amendments.json";

  /** What the entry does to the experiment, beyond the files that were changed with it. */
  public sealed interface Change {}

  public record Withdrawn(List<String> names) implements Change {}

  public record Added(Items items) implements Change {}

  /** A round's plan now has the pools as they were made. */
  public record PoolsMade() implements Change {}

  public record RoundDiscarded() implements Change {}

  /**
   * A result was dropped or corrected. That holds too when the same files are read again.
   *
   * @param well absent for all wells of the pool
   * @param was what the lab's files say
   * @param originals the checksums of those files
   */
  public record ResultChanged(
      int round,
      String pool,
      Optional<Location> well,
      String value,
      String was,
      List<String> originals)
      implements Change {}

  /** The experiment after this amendment. */
  public Experiment appliedTo(Experiment experiment) {
    Items items = experiment.items();
    if (change instanceof Withdrawn withdrawn) {
      ItemSet gone =
          ItemSet.of(
              withdrawn.names.stream()
                  .mapToInt(name -> items.indexOf(name).orElseThrow())
                  .toArray());
      return experiment.withProblem(experiment.problem().withItems(items.withdrawing(gone)));
    }
    if (change instanceof Added added) {
      return experiment.withProblem(experiment.problem().withItems(items.plus(added.items)));
    }
    return change instanceof PoolsMade && experiment.design().hasStepsOfItsOwn()
        ? ChangedItems.guided(experiment)
        : experiment;
  }

  static List<Amendment> read(Path folder, String experiment) {
    Path file = folder.resolve(FILE);
    return Files.notExists(file)
        ? List.of()
        : SealedFile.read(
            file,
            SealedFile.RESTORE,
            json -> {
              if (!json.get("experiment").text().equals(experiment)) {
                throw json.bad("belongs to another experiment");
              }
              return json.get("amendments")
                  .list(
                      each ->
                          new Amendment(
                              each.get("date").text(),
                              each.get("description").text(),
                              change(each)));
            });
  }

  /** Writes the whole list. It is the commit point of an amendment. */
  public static void write(FolderChange change, ExperimentFolder folder, List<Amendment> all) {
    SealedFile.write(
        change,
        folder.path().resolve(FILE),
        Json.object("experiment", folder.checksum())
            .with("amendments", Lists.transform(all, Amendment::toJson)));
  }

  private JsonObject toJson() {
    JsonObject json = Json.object("date", date).with("description", description);
    if (change instanceof Withdrawn withdrawn) {
      return json.with("kind", "withdraw").with("names", withdrawn.names);
    }
    if (change instanceof Added added) {
      return json.with("kind", "add")
          .with("names", added.items.names(ItemSet.all(added.items.count())))
          .with("kinds", added.items.kinds())
          .with("sources", Lists.transform(added.items.sources(), ExperimentFormat::toJson));
    }
    if (change instanceof ResultChanged result) {
      return json.with("kind", "result")
          .with("round", result.round)
          .with("pool", result.pool)
          .with("well", result.well.map(ExperimentFormat::toJson))
          .with("value", result.value)
          .with("was", result.was)
          .with("originals", result.originals);
    }
    return json.with("kind", change instanceof PoolsMade ? "made" : "discard-round");
  }

  private static Change change(Json json) {
    return switch (json.get("kind").text()) {
      case "withdraw" -> new Withdrawn(json.get("names").list(Json::text));
      case "add" ->
          new Added(
              Items.named(
                      json.get("names").list(Json::text),
                      json.get("sources").list(ExperimentFormat::location))
                  .withKinds(json.get("kinds").list(Json::text)));
      case "result" ->
          new ResultChanged(
              json.get("round").integer(),
              json.get("pool").text(),
              json.find("well").map(ExperimentFormat::location),
              json.get("value").text(),
              json.get("was").text(),
              json.get("originals").list(Json::text));
      case "made" -> new PoolsMade();
      case "discard-round" -> new RoundDiscarded();
      default ->
          throw new InputException(
              "%s was written by a newer concgt; upgrade concgt.", json.file());
    };
  }
}
