package org.concgt.encoder.export;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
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

  /** 100 mL, which keeps a volume times any number of transfers within a long. */
  private static final BigDecimal MOST_PICOLITRES = BigDecimal.valueOf(100_000_000_000L);

  private static final Pattern TYPED =
      Pattern.compile("([0-9]{1,12}(?:\\.[0-9]{1,12})?|\\.[0-9]{1,12}) ?([nuµμm])l");

  private OptionalLong volume = OptionalLong.empty();
  private OptionalLong wellCapacity = OptionalLong.empty();
  private OptionalLong sourceVolume = OptionalLong.empty();
  private OptionalLong increment = OptionalLong.empty();
  private @Nullable Plate sourcePlate;
  private @Nullable String sourceLabware;
  private @Nullable String destLabware;
  private boolean tipPerItem;
  private @Nullable String robot;
  private @Nullable String pipette;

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
    copy.tipPerItem = tipPerItem;
    copy.robot = robot;
    copy.pipette = pipette;
    change.accept(copy);
    return copy;
  }

  /** {@code --volume}: how much of an item goes into each of its pools. */
  public Pipetting withVolume(@Nullable String text) {
    return with(copy -> copy.volume = parse(Setting.VOLUME, text));
  }

  /** {@code --well-capacity}: how much a pool's well may receive. */
  public Pipetting withWellCapacity(@Nullable String text) {
    return with(copy -> copy.wellCapacity = parse(Setting.WELL_CAPACITY, text));
  }

  /** {@code --source-volume}: how much of each item this round may draw. */
  public Pipetting withSourceVolume(@Nullable String text) {
    return with(copy -> copy.sourceVolume = parse(Setting.SOURCE_VOLUME, text));
  }

  /** {@code --increment}: the step in which the instrument measures. */
  public Pipetting withIncrement(@Nullable String text) {
    return with(copy -> copy.increment = parse(Setting.INCREMENT, text));
  }

  /** {@code --source-plate}: how many wells the items' plates have. */
  public Pipetting withSourcePlate(@Nullable Integer wells) {
    try {
      return with(copy -> copy.sourcePlate = wells == null ? null : Plate.of(wells));
    } catch (InputException e) {
      throw e.about(Setting.SOURCE_PLATE);
    }
  }

  /** {@code --source-labware}: the Opentrons load name of the items' plates. */
  public Pipetting withSourceLabware(@Nullable String name) {
    return with(copy -> copy.sourceLabware = loadName(Setting.SOURCE_LABWARE, name));
  }

  /** {@code --dest-labware}: the Opentrons load name of the pools' plates. */
  public Pipetting withDestLabware(@Nullable String name) {
    return with(copy -> copy.destLabware = loadName(Setting.DEST_LABWARE, name));
  }

  /**
   * {@code --tips}: a new tip for each {@code transfer}, or for each {@code item}, which is then
   * dispensed from above.
   */
  public Pipetting withTips(@Nullable String each) {
    return with(
        copy -> copy.tipPerItem = "item".equals(oneOf(Setting.TIPS, each, "transfer", "item")));
  }

  /** {@code --robot}: whether a whole protocol is for an {@code ot-2} or a {@code flex}. */
  public Pipetting withRobot(@Nullable String name) {
    return with(copy -> copy.robot = oneOf(Setting.ROBOT, name, "ot-2", "flex"));
  }

  /** {@code --pipette}: the Opentrons load name of the pipette in a whole protocol. */
  public Pipetting withPipette(@Nullable String name) {
    return with(copy -> copy.pipette = name);
  }

  private static @Nullable String oneOf(Setting flag, @Nullable String text, String... choices) {
    if (text == null) {
      return null;
    }
    return Arrays.stream(choices)
        .filter(choice -> choice.replace("-", "").equalsIgnoreCase(text.replace("-", "")))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s is %s; give %s.", flag, Texts.quote(text), String.join(" or ", choices)));
  }

  /**
   * Reads a flag's value as picolitres. The unit is required, since instruments differ a
   * thousandfold.
   */
  private static OptionalLong parse(Setting flag, @Nullable String text) {
    if (text == null) {
      return OptionalLong.empty();
    }
    Matcher typed = TYPED.matcher(Numbers.withPoint(Texts.fold(text)));
    if (!typed.matches()) {
      throw new InputException(
          "%s %s is not a volume; give a number and a unit, such as 25nL, 2.5uL or 1mL%s.",
          flag, Texts.quote(text), Numbers.commaAdvice(text));
    }
    int digits =
        switch (typed.group(2)) {
          case "n" -> 3;
          case "m" -> 9;
          default -> 6;
        };
    BigDecimal value = new BigDecimal(typed.group(1)).movePointRight(digits).stripTrailingZeros();
    if (value.signum() == 0 || value.scale() > 0 || value.compareTo(MOST_PICOLITRES) > 0) {
      throw new InputException(
          "%s is %s; give a multiple of 0.001nL, above zero and up to 100mL.", flag, text);
    }
    return OptionalLong.of(value.longValueExact());
  }

  private static @Nullable String loadName(Setting flag, @Nullable String name) {
    if (name != null && !name.matches("[a-z0-9_.]+")) {
      throw new InputException(
          "%s %s is not a load name; use lower-case letters, digits, dots and underscores, as"
              + " in nest_96_wellplate_2ml_deep.",
          flag, Texts.quote(name));
    }
    return name;
  }

  /** The stated volume. */
  public OptionalLong volumePicolitres() {
    return volume;
  }

  /** The stated well capacity. */
  public OptionalLong wellCapacityPicolitres() {
    return wellCapacity;
  }

  /** The stated source volume. */
  public OptionalLong sourceVolumePicolitres() {
    return sourceVolume;
  }

  /** The stated increment. */
  public OptionalLong incrementPicolitres() {
    return increment;
  }

  /** The stated source plate. */
  public Optional<Plate> sourcePlate() {
    return Optional.ofNullable(sourcePlate);
  }

  /** The stated source labware. */
  public Optional<String> sourceLabware() {
    return Optional.ofNullable(sourceLabware);
  }

  /** The stated destination labware. */
  public Optional<String> destLabware() {
    return Optional.ofNullable(destLabware);
  }

  /** Whether one tip serves all transfers of an item. */
  public boolean tipPerItem() {
    return tipPerItem;
  }

  /** The stated robot, {@code ot-2} or {@code flex}. */
  public Optional<String> robot() {
    return Optional.ofNullable(robot);
  }

  /** The stated pipette. */
  public Optional<String> pipette() {
    return Optional.ofNullable(pipette);
  }
}
