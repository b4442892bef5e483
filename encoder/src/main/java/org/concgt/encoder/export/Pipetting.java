package org.concgt.encoder.export;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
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
 * {@code 25nL}, {@code 2.5uL} or {@code 1mL}. An export keeps them in the folder, where they hold
 * until others are given.
 */
public final class Pipetting {
  /** The defaults of the format and the plates. */
  public static final Pipetting DEFAULT = new Pipetting(Map.of());

  /** 100 mL, which keeps a volume times any number of transfers within a long. */
  private static final BigDecimal MOST_PICOLITRES = BigDecimal.valueOf(100_000_000_000L);

  private static final Pattern TYPED =
      Pattern.compile("([0-9]{1,12}(?:\\.[0-9]{1,12})?|\\.[0-9]{1,12}) ?([nuµμm])l");

  /** The settings, in the order in which sentences name them. */
  public static final List<Setting> SETTINGS =
      List.of(
          Setting.VOLUME,
          Setting.INCREMENT,
          Setting.WELL_CAPACITY,
          Setting.SOURCE_VOLUME,
          Setting.SOURCE_PLATE,
          Setting.SOURCE_LABWARE,
          Setting.DEST_LABWARE,
          Setting.TIPS,
          Setting.ROBOT,
          Setting.PIPETTE);

  /** As the value of any setting, it takes back the one that the experiment's folder keeps. */
  public static final String USUAL = "default";

  private final ImmutableMap<Setting, String> stated;

  private Pipetting(Map<Setting, String> stated) {
    this.stated = Maps.immutableEnumMap(stated);
  }

  /** Any of the {@link #SETTINGS}. */
  public Pipetting with(Setting setting, @Nullable String text) {
    checkArgument(SETTINGS.contains(setting), "%s is not about pipetting", setting);
    Map<Setting, String> changed = new HashMap<>(stated);
    changed.compute(
        setting,
        (same, before) ->
            text == null ? null : text.equalsIgnoreCase(USUAL) ? USUAL : checked(setting, text));
    return new Pipetting(changed);
  }

  /** The value in one spelling. */
  private static String checked(Setting setting, String text) {
    return switch (setting) {
      case SOURCE_PLATE -> oneOf(setting, text, "96", "384", "1536");
      case SOURCE_LABWARE, DEST_LABWARE -> loadName(setting, text);
      case TIPS -> oneOf(setting, text, "transfer", "item").equals("item") ? "item" : USUAL;
      case ROBOT -> oneOf(setting, text, "ot-2", "flex");
      case PIPETTE -> text;
      default -> {
        long picolitres = picolitres(setting, text);
        int digits = picolitres < 1_000_000 ? 3 : 6;
        yield BigDecimal.valueOf(picolitres, digits).stripTrailingZeros().toPlainString()
            + (digits == 3 ? "nL" : "uL");
      }
    };
  }

  /** The values that were given, as a flag takes them. */
  public Map<Setting, String> stated() {
    return stated;
  }

  private Optional<String> value(Setting setting) {
    return Optional.ofNullable(stated.get(setting)).filter(text -> !text.equals(USUAL));
  }

  private OptionalLong volume(Setting setting) {
    return value(setting).stream().mapToLong(text -> picolitres(setting, text)).findAny();
  }

  /** {@code --volume}: how much of an item goes into each of its pools. */
  public Pipetting withVolume(@Nullable String text) {
    return with(Setting.VOLUME, text);
  }

  /** {@code --well-capacity}: how much a pool's well may receive. */
  public Pipetting withWellCapacity(@Nullable String text) {
    return with(Setting.WELL_CAPACITY, text);
  }

  /** {@code --source-volume}: how much of each item all rounds together may draw. */
  public Pipetting withSourceVolume(@Nullable String text) {
    return with(Setting.SOURCE_VOLUME, text);
  }

  /** {@code --increment}: the step in which the instrument measures. */
  public Pipetting withIncrement(@Nullable String text) {
    return with(Setting.INCREMENT, text);
  }

  /** {@code --source-plate}: how many wells the items' plates have. */
  public Pipetting withSourcePlate(@Nullable Integer wells) {
    return with(Setting.SOURCE_PLATE, wells == null ? null : wells.toString());
  }

  /** {@code --source-labware}: the Opentrons load name of the items' plates. */
  public Pipetting withSourceLabware(@Nullable String name) {
    return with(Setting.SOURCE_LABWARE, name);
  }

  /** {@code --dest-labware}: the Opentrons load name of the pools' plates. */
  public Pipetting withDestLabware(@Nullable String name) {
    return with(Setting.DEST_LABWARE, name);
  }

  /**
   * {@code --tips}: a new tip for each {@code transfer}, or for each {@code item}, which is then
   * dispensed from above.
   */
  public Pipetting withTips(@Nullable String each) {
    return with(Setting.TIPS, each);
  }

  /** {@code --robot}: whether a whole protocol is for an {@code ot-2} or a {@code flex}. */
  public Pipetting withRobot(@Nullable String name) {
    return with(Setting.ROBOT, name);
  }

  /** {@code --pipette}: the Opentrons load name of the pipette in a whole protocol. */
  public Pipetting withPipette(@Nullable String name) {
    return with(Setting.PIPETTE, name);
  }

  private static String oneOf(Setting flag, String text, String... choices) {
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
  private static long picolitres(Setting flag, String text) {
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
    return value.longValueExact();
  }

  private static String loadName(Setting flag, String name) {
    if (!name.matches("[a-z0-9_.]+")) {
      throw new InputException(
          "%s %s is not a load name; use lower-case letters, digits, dots and underscores, as"
              + " in nest_96_wellplate_2ml_deep.",
          flag, Texts.quote(name));
    }
    return name;
  }

  /** The stated volume. */
  public OptionalLong volumePicolitres() {
    return volume(Setting.VOLUME);
  }

  /** The stated well capacity. */
  public OptionalLong wellCapacityPicolitres() {
    return volume(Setting.WELL_CAPACITY);
  }

  /** The stated source volume. */
  public OptionalLong sourceVolumePicolitres() {
    return volume(Setting.SOURCE_VOLUME);
  }

  /** The stated increment. */
  public OptionalLong incrementPicolitres() {
    return volume(Setting.INCREMENT);
  }

  /** The stated source plate. */
  public Optional<Plate> sourcePlate() {
    return value(Setting.SOURCE_PLATE).map(wells -> Plate.of(Integer.parseInt(wells)));
  }

  /** The stated source labware. */
  public Optional<String> sourceLabware() {
    return value(Setting.SOURCE_LABWARE);
  }

  /** The stated destination labware. */
  public Optional<String> destLabware() {
    return value(Setting.DEST_LABWARE);
  }

  /** Whether one tip serves all transfers of an item. */
  public boolean tipPerItem() {
    return value(Setting.TIPS).equals(Optional.of("item"));
  }

  /** The stated robot, {@code ot-2} or {@code flex}. */
  public Optional<String> robot() {
    return value(Setting.ROBOT);
  }

  /** The stated pipette. */
  public Optional<String> pipette() {
    return value(Setting.PIPETTE);
  }
}
