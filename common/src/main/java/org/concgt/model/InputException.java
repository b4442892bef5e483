package org.concgt.model;

import com.google.errorprone.annotations.FormatMethod;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Bad input. The message is meant for the user: it names the place and the cure. A program that
 * shows the error beside a field or a file finds that in {@link #option} and {@link #place}.
 */
public final class InputException extends RuntimeException {
  private final transient Message message;
  private final @Nullable String option;
  private final transient @Nullable Place place;

  /**
   * A file or a folder, or a part of a file.
   *
   * @param sheet the name of a workbook's sheet
   * @param line the line of a text file or the row of a sheet, from 1
   */
  public record Place(Path file, Optional<String> sheet, OptionalInt line) {}

  /**
   * Formats the message, in no locale. The error is about the first setting that the message names,
   * and lies in the first argument if that is a path.
   */
  @FormatMethod
  public InputException(String format, @Nullable Object... arguments) {
    this(Text.of(format, arguments), firstOption(Text.of(format, arguments)), fileAmong(arguments));
  }

  /** The same, about this setting. */
  @FormatMethod
  public InputException(Setting setting, String format, @Nullable Object... arguments) {
    this(Text.of(format, arguments), setting.flag(), fileAmong(arguments));
  }

  private InputException(Message message, @Nullable String option, @Nullable Place place) {
    super(message.toString());
    this.message = message;
    this.option = option;
    this.place = place;
  }

  private InputException(InputException original, @Nullable String option, @Nullable Place place) {
    this(original.message, option, place);
    setStackTrace(original.getStackTrace());
  }

  /** A program may answer an error about force by forcing, so that is never inferred. */
  private static @Nullable String firstOption(Text message) {
    return Text.flattened(message)
        .map(part -> part instanceof Setting.Value stated ? stated.setting() : part)
        .filter(part -> part instanceof Setting && part != Setting.FORCE)
        .map(setting -> ((Setting) setting).flag())
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Place fileAmong(@Nullable Object[] arguments) {
    return arguments.length > 0 && arguments[0] instanceof Path file
        ? new Place(file, Optional.empty(), OptionalInt.empty())
        : null;
  }

  /** What {@link #getMessage} gives in plain words. */
  public Message message() {
    return message;
  }

  /**
   * The option whose value is wrong, or else the one that would settle the matter. It is spelt as
   * on the command line, such as {@code --sizes}.
   */
  public Optional<String> option() {
    return Optional.ofNullable(option);
  }

  /** Where the fault lies, if it lies in a file or a folder. */
  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }

  /** The same error, about this setting. */
  public InputException about(Setting setting) {
    return about(setting.flag());
  }

  /** The same error, about this option. */
  public InputException about(String option) {
    return new InputException(this, option, place);
  }

  /** The same error, at this place. */
  public InputException at(Place place) {
    return new InputException(this, option, place);
  }

  /** The same error, in this file or folder as a whole. */
  public InputException at(Path file) {
    return at(new Place(file, Optional.empty(), OptionalInt.empty()));
  }

  /** The same error, on this line of a text file. */
  public InputException at(Path file, int line) {
    return at(new Place(file, Optional.empty(), OptionalInt.of(line)));
  }
}
