package org.concgt.oracle;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.internal.output.FolderChange;

/** Where a simulation keeps its assay for later rounds, beside the true size of each effect. */
final class AssayFile {
  private AssayFile() {}

  private static Path of(ExperimentFolder folder) {
    return folder.truthFile().resolveSibling("assay.json");
  }

  static Optional<SimulatedAssay> read(ExperimentFolder folder) {
    return Optional.of(of(folder))
        .filter(Files::exists)
        .map(file -> Json.read(file, "delete it"))
        .map(
            json -> {
              ToDoubleFunction<String> number = key -> json.get(key).number();
              return new SimulatedAssay(
                  number.applyAsDouble("baseline"),
                  number.applyAsDouble("weakest"),
                  number.applyAsDouble("strongest"),
                  number.applyAsDouble("noise"),
                  number.applyAsDouble("relative_noise"),
                  number.applyAsDouble("strays"),
                  number.applyAsDouble("saturation"),
                  number.applyAsDouble("fading"),
                  number.applyAsDouble("plate_shift"));
            });
  }

  static void write(FolderChange change, ExperimentFolder folder, ReadingSimulator simulator) {
    SimulatedAssay assay = simulator.assay();
    JsonObject json =
        Json.object("baseline", assay.baseline())
            .with("weakest", assay.weakest())
            .with("strongest", assay.strongest())
            .with("noise", assay.noise())
            .with("relative_noise", assay.relativeNoise())
            .with("strays", assay.strays())
            .with("saturation", assay.saturation())
            .with("fading", assay.fading())
            .with("plate_shift", assay.plateShift())
            .with(
                "effects",
                simulator.effects().entrySet().stream()
                    .map(
                        each ->
                            Json.object("items", folder.experiment().items().names(each.getKey()))
                                .with("effect", each.getValue()))
                    .toList());
    change.write(of(folder), out -> Json.write(out, json));
  }
}
