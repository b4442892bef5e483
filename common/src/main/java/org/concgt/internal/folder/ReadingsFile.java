package org.concgt.internal.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.pools.ResultWords;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.lab.Readings.Threshold;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Result;
import org.concgt.model.Well;

/** A round's readings, kept beside its results so that the report can show them. */
public final class ReadingsFile {

  private static final int FORMAT = 1;

  public static void write(FolderChange change, Path file, Readings readings) {
    Map<String, Object> fields =
        Json.object("format", FORMAT)
            .with("source", readings.source())
            .with("threshold", readings.threshold().map(ReadingsFile::toJson))
            .with("notes", readings.notes())
            .with("readings", readings.readings().stream().map(ReadingsFile::toJson).toList());
    StoredMessages.putParts(fields, "note_parts", Remarks.copyOf(readings.notes()).messages());
    change.write(file, out -> Json.write(out, fields));
  }

  public static Optional<Readings> read(Path file) {
    if (Files.notExists(file)) {
      return Optional.empty();
    }
    Json json = Json.read(file, "delete it, or decode the lab's file again");
    int format = json.get("format").integer();
    if (format != FORMAT) {
      throw new InputException(
          "%s has format %d, and this concgt reads %d; upgrade concgt.", file, format, FORMAT);
    }
    return Optional.of(
        new Readings(
            json.get("source").text(),
            json.find("threshold").map(ReadingsFile::threshold),
            json.get("readings").list(ReadingsFile::reading),
            StoredMessages.read(json, "note_parts", json.get("notes").list(Json::text))));
  }

  private static Map<String, Object> toJson(Threshold threshold) {
    return Json.object("value", threshold.value())
        .with("positive_above", threshold.above())
        .with("from_controls", threshold.fromControls());
  }

  private static Map<String, Object> toJson(Reading reading) {
    Result call = reading.call();
    return Json.object("name", reading.name())
        .with("kind", spelling(reading.kind()))
        .with("plate", reading.location().map(Location::plate))
        .with("well", reading.location().map(place -> place.well().toString()))
        .with("text", reading.text())
        .with("number", reading.number().stream().boxed().findAny())
        .with("call", call.isPositive() ? "positive" : call.isNegative() ? "negative" : "failed")
        .with("near", reading.near());
  }

  private static Threshold threshold(Json json) {
    return new Threshold(
        finite(json.get("value")),
        json.get("positive_above").flag(),
        json.get("from_controls").flag());
  }

  private static Reading reading(Json json) {
    return new Reading(
        json.get("name").text(),
        kind(json.get("kind")),
        json.find("well").map(well -> new Location(json.get("plate").text(), well(well))),
        json.get("text").text(),
        json.find("number")
            .map(number -> OptionalDouble.of(finite(number)))
            .orElse(OptionalDouble.empty()),
        call(json.get("call")),
        json.get("near").flag());
  }

  private static String spelling(Layout.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static Layout.Kind kind(Json json) {
    return Arrays.stream(Layout.Kind.values())
        .filter(kind -> spelling(kind).equals(json.text()))
        .findFirst()
        .orElseThrow(() -> json.bad("is neither a pool nor a control"));
  }

  private static Well well(Json json) {
    return Well.parse(json.text()).orElseThrow(() -> json.bad("is not a well"));
  }

  private static Result call(Json json) {
    return ResultWords.parse(json.text()).orElseThrow(() -> json.bad("is not a result"));
  }

  private static double finite(Json json) {
    if (!Double.isFinite(json.number())) {
      throw json.bad("is too large");
    }
    return json.number();
  }
}
