package org.concgt.internal.folder;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.TextChecksum;
import org.concgt.internal.pools.LayoutFile;
import org.concgt.lab.Layout;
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
  private final ContentsFormat format;

  StoredPlan(ExperimentFolder folder, int number) {
    this.folder = folder;
    this.number = number;
    items = folder.experiment().items();
    format = new ContentsFormat(items, MOST_NAMES);
  }

  /** Writes plan.json last, since the round exists once that does. */
  void write(FolderChange change, Round round, Optional<Layout> layout) {
    String poolsChecksum =
        PoolsCsv.isWritten(round)
            ? TextChecksum.of(
                change.write(folder.poolsFile(number), out -> PoolsCsv.write(out, items, round)))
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
            .with("pools", round.pools().stream().map(this::toJson).toList()));
  }

  private Map<String, Object> toJson(Pool pool) {
    return Json.object("name", pool.name())
        .with("role", pool.role().toString())
        .with("items", format.toJson(pool.contents()));
  }

  private Pool pool(Json json) {
    return new Pool(
        json.get("name").text(),
        json.get("role").oneOf(Role.class),
        format.contents(json.get("items")));
  }

  Round read(boolean checkPools) {
    return SealedFile.read(
        folder.planFile(number),
        SealedFile.RESTORE,
        json -> {
          folder.requireOwn(json, "round", number);
          Round round = new Round(number, json.get("pools").list(this::pool));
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
              "if the pools were made as planned, %s",
              folder.howToExportAgain("pools", number, pools)));
    }
  }
}
