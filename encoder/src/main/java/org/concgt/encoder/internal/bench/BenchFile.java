package org.concgt.encoder.internal.bench;

import com.google.common.base.Ascii;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.SealedFile;
import org.concgt.message.Setting;

/**
 * A bench.json. That of the experiment has the settings that hold now, and that of a round has
 * those of its last worklist.
 *
 * @param volumes of a round: what a transfer was, by the kind of instrument, even where none was
 *     stated
 * @param format that of the last worklist
 */
public record BenchFile(
    Pipetting settings, Map<Instrument, String> volumes, Optional<ExportFormat> format) {
  public static final BenchFile EMPTY =
      new BenchFile(Pipetting.DEFAULT, Map.of(), Optional.empty());
  private static final String NAME = "bench.json";

  /** Their volumes differ a hundredfold. */
  public enum Instrument {
    ECHO,
    TIPS;

    @Override
    public String toString() {
      return Ascii.toLowerCase(name());
    }
  }

  public static BenchFile of(ExperimentFolder folder) {
    return read(folder.path().resolve(NAME));
  }

  static BenchFile ofRound(ExperimentFolder folder, int round) {
    return read(folder.file(round, NAME));
  }

  private static BenchFile read(Path file) {
    return Files.notExists(file)
        ? EMPTY
        : SealedFile.read(
            file,
            "delete it, and give the volumes and labware again",
            json -> {
              Pipetting settings = Pipetting.DEFAULT;
              for (Setting setting : Pipetting.SETTINGS) {
                settings =
                    settings.with(
                        setting,
                        json.get("settings").find(setting.key()).map(Json::text).orElse(null));
              }
              Map<Instrument, String> volumes = new EnumMap<>(Instrument.class);
              for (Instrument each : Instrument.values()) {
                json.get("volumes")
                    .find(each.toString())
                    .ifPresent(volume -> volumes.put(each, volume.text()));
              }
              return new BenchFile(
                  settings,
                  volumes,
                  json.find("worklist").map(name -> name.oneOf(ExportFormat.class)));
            });
  }

  void write(FolderChange change, ExperimentFolder folder) {
    write(change, folder.path().resolve(NAME));
  }

  void write(FolderChange change, ExperimentFolder folder, int round) {
    write(change, folder.file(round, NAME));
  }

  private void write(FolderChange change, Path file) {
    if (!toJson().equals(read(file).toJson())) {
      SealedFile.write(change, file, toJson());
    }
  }

  private JsonObject toJson() {
    JsonObject stated = new JsonObject();
    settings.stated().forEach((setting, value) -> stated.with(setting.key(), value));
    JsonObject moved = new JsonObject();
    new TreeMap<>(volumes)
        .forEach((instrument, volume) -> moved.with(instrument.toString(), volume));
    return Json.object("settings", stated)
        .with("volumes", moved)
        .with("worklist", format.map(ExportFormat::toString));
  }
}
