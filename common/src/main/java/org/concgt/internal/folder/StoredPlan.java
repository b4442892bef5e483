package org.concgt.internal.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.SealedFile;
import org.concgt.internal.output.TextChecksum;
import org.concgt.internal.pools.LayoutFile;
import org.concgt.internal.pools.PoolsCsv;
import org.concgt.lab.Layout;
import org.concgt.message.Setting;
import org.concgt.model.Contents;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Role;
import org.concgt.model.Round;

/** A round's plan.json, and the files for the lab that are written with it. */
final class StoredPlan {
  /** Pools of more items are stored as bitmaps. */
  private static final int MOST_NAMES = 16;

  private final ExperimentFolder folder;
  private final int number;
  private final Items items;

  StoredPlan(ExperimentFolder folder, int number) {
    this.folder = folder;
    this.number = number;
    items = folder.experiment().items();
  }

  /** Writes plan.json last, since the round exists once that does. */
  void write(FolderChange change, Items present, Round round, Optional<Layout> layout) {
    ContentsFormat format = new ContentsFormat(present, MOST_NAMES);
    String poolsChecksum =
        PoolsCsv.isWritten(round)
            ? TextChecksum.of(
                change.write(folder.poolsFile(number), out -> PoolsCsv.write(out, present, round)))
            : null;
    layout.ifPresent(
        wells -> {
          change.write(folder.layoutFile(number), out -> LayoutFile.write(out, wells));
          change.write(
              folder.templateFile(number),
              out ->
                  LayoutFile.writeTemplate(
                      out.append(CsvWriter.markFor(wells.spots().stream().map(Layout.Spot::pool))),
                      wells));
        });
    SealedFile.write(
        change,
        folder.planFile(number),
        Json.object("experiment", folder.checksum())
            .with("round", number)
            .with("pools_csv", poolsChecksum)
            .with("pools", round.pools().stream().map(pool -> toJson(pool, format)).toList())
            .with("items", present.added().isEmpty() ? null : present.count()));
  }

  private static Map<String, Object> toJson(Pool pool, ContentsFormat format) {
    return Json.object("name", pool.name())
        .with("role", pool.role().toString())
        .with("items", format.toJson(pool.contents()));
  }

  /** A rule is listed once items were added, since it knows nothing of them. */
  private Pool pool(Json json, ContentsFormat format) {
    Contents contents = format.contents(json.get("items"));
    return new Pool(
        json.get("name").text(),
        json.get("role").oneOf(Role.class),
        items.added().isEmpty() ? contents : contents.list());
  }

  /**
   * The items that there were when the plan was written, since a pool may be stored as all but a
   * few of them.
   */
  private Items itemsOf(Json plan) {
    int count = plan.find("items").map(Json::integer).orElse(items.count() - items.added().size());
    if (count > items.count()) {
      throw plan.bad("has items that amendments.json lacks");
    }
    return count == items.count() ? items : items.before(count);
  }

  Round read(boolean checkPools) {
    return SealedFile.read(
        folder.planFile(number),
        SealedFile.RESTORE,
        json -> {
          folder.requireOwn(json, "round", number);
          ContentsFormat format = new ContentsFormat(itemsOf(json), MOST_NAMES);
          Round round = new Round(number, json.get("pools").list(pool -> pool(pool, format)));
          if (checkPools) {
            json.find("pools_csv").ifPresent(written -> checkPools(round, written.text()));
          }
          return round;
        });
  }

  private void checkPools(Round round, String checksum) {
    Path pools = folder.poolsFile(number);
    if (!checksum.equals(TextChecksum.of(pools))) {
      PoolsCsv.check(
          pools,
          items,
          round,
          Text.of(
              "%sif the pools were made as planned, %s",
              number == folder.lastRound() && Files.exists(pools)
                  ? Text.of(
                      "if it says how the pools were made, amend the experiment with %s and this"
                          + " file; ",
                      Setting.MADE)
                  : "",
              folder.howToExportAgain("pools", number, pools)));
    }
  }
}
