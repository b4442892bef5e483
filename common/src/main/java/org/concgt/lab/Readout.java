package org.concgt.lab;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.concgt.model.InputException;
import org.concgt.model.Location;

/**
 * One set of values that a file holds for a round: a result column, a block or a target. To decode
 * it, pass its {@link #options} to {@code DecodeOptions.withTableOptions}, with the same file.
 *
 * @param name what tells it from the file's other read-outs
 * @param sheet empty for a text file
 * @param line where its header stands, from 1
 * @param title all that the file calls it; may be empty
 * @param wavelength such as {@code 450 nm}; empty unless the file tells
 * @param values in the file's order; none if there is a fault
 * @param flags the arguments that select it on the command line, such as {@code --block} and {@code
 *     2}
 * @param options those that the file was read with, and those that select this read-out
 * @param fault why its values cannot be read
 */
public record Readout(
    String name,
    String sheet,
    int line,
    String title,
    String wavelength,
    List<Value> values,
    List<String> flags,
    TableOptions options,
    Optional<InputException> fault) {
  public Readout {
    values = List.copyOf(values);
    flags = List.copyOf(flags);
  }

  /**
   * The value of a well or of a pool.
   *
   * @param pool empty if the file goes by wells
   * @param location absent if the file goes by pools; a plate without a name has its number from 1
   * @param text a number with a decimal point, or the file's word
   */
  public record Value(String pool, Optional<Location> location, String text) {
    /** Absent for a word. */
    public OptionalDouble number() {
      Double number = Doubles.tryParse(text);
      return number == null || !Double.isFinite(number)
          ? OptionalDouble.empty()
          : OptionalDouble.of(number);
    }
  }
}
