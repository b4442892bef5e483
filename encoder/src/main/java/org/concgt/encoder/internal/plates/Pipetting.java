package org.concgt.encoder.internal.plates;

import java.util.Optional;
import java.util.function.Consumer;
import org.concgt.internal.table.Texts;
import org.concgt.model.InputException;
import org.concgt.model.Plate;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about volumes and labware. Each {@code with} method takes a flag's value as
 * typed, or null if the flag was not given, and returns a changed copy. Volumes carry a unit, as in
 * {@code 25nL}, {@code 2.5uL} or {@code 1mL}.
 */
public final class Pipetting {
  /** The defaults of the format and the plates. */
  public static final Pipetting DEFAULT = new Pipetting();

  private @Nullable Volume volume;
  private @Nullable Volume wellCapacity;
  private @Nullable Volume sourceVolume;
  private @Nullable Volume increment;
  private @Nullable Plate sourcePlate;
  private @Nullable String sourceLabware;
  private @Nullable String destLabware;

  private Pipetting() {}

  private Pipetting with(Consumer<Pipetting> change) {
    Pipetting copy = new Pipetting();
    copy.volume = volume;
    copy.wellCapacity = wellCapacity;
    copy.sourceVolume = sourceVolume;
    copy.increment = increment;
    copy.sourcePlate = sourcePlate;
    copy.sourceLabware = sourceLabware;
    copy.destLabware = destLabware;
    change.accept(copy);
    return copy;
  }

  /** {@code --volume}: how much of an item goes into each of its pools. */
  public Pipetting withVolume(@Nullable String text) {
    return with(copy -> copy.volume = parse("--volume", text));
  }

  /** {@code --well-capacity}: how much a pool's well may receive. */
  public Pipetting withWellCapacity(@Nullable String text) {
    return with(copy -> copy.wellCapacity = parse("--well-capacity", text));
  }

  /** {@code --source-volume}: how much of each item this round may draw. */
  public Pipetting withSourceVolume(@Nullable String text) {
    return with(copy -> copy.sourceVolume = parse("--source-volume", text));
  }

  /** {@code --increment}: the step in which the instrument measures. */
  public Pipetting withIncrement(@Nullable String text) {
    return with(copy -> copy.increment = parse("--increment", text));
  }

  /** {@code --source-plate}: how many wells the items' plates have. */
  public Pipetting withSourcePlate(@Nullable Integer wells) {
    try {
      return with(copy -> copy.sourcePlate = wells == null ? null : Plate.of(wells));
    } catch (InputException e) {
      throw e.about("--source-plate");
    }
  }

  /** {@code --source-labware}: the Opentrons load name of the items' plates. */
  public Pipetting withSourceLabware(@Nullable String name) {
    return with(copy -> copy.sourceLabware = loadName("--source-labware", name));
  }

  /** {@code --dest-labware}: the Opentrons load name of the pools' plates. */
  public Pipetting withDestLabware(@Nullable String name) {
    return with(copy -> copy.destLabware = loadName("--dest-labware", name));
  }

  private static @Nullable Volume parse(String flag, @Nullable String text) {
    return text == null ? null : Volume.parse(flag, text);
  }

  private static @Nullable String loadName(String flag, @Nullable String name) {
    if (name != null && !name.matches("[a-z0-9_.]+")) {
      throw new InputException(
              "%s %s is not a load name; use lower-case letters, digits, dots and underscores, as"
                  + " in nest_96_wellplate_2ml_deep.",
              flag, Texts.quote(name))
          .about(flag);
    }
    return name;
  }

  Optional<Volume> volume() {
    return Optional.ofNullable(volume);
  }

  Optional<Volume> wellCapacity() {
    return Optional.ofNullable(wellCapacity);
  }

  Optional<Volume> sourceVolume() {
    return Optional.ofNullable(sourceVolume);
  }

  Optional<Volume> increment() {
    return Optional.ofNullable(increment);
  }

  Optional<Plate> sourcePlate() {
    return Optional.ofNullable(sourcePlate);
  }

  Optional<String> sourceLabware() {
    return Optional.ofNullable(sourceLabware);
  }

  Optional<String> destLabware() {
    return Optional.ofNullable(destLabware);
  }
}
