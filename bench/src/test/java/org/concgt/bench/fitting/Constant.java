package org.concgt.bench.fitting;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A number of the main sources, which a fit sets to other values and then back. */
final class Constant {
  final String name;
  final double present;
  private final @Nullable Field field;
  private double value;

  private Constant(String name, double present, @Nullable Field field) {
    this.name = name;
    this.present = present;
    this.field = field;
    value = present;
  }

  /** A field. Its formula sees it change, since {@code bench/run} compiles it as a variable. */
  static Constant field(Class<?> owner, String name) {
    Field field = Private.field(owner, name);
    double present = ((Number) Private.read(field)).doubleValue();
    return new Constant(owner.getSimpleName() + "." + name, present, field);
  }

  static List<Constant> fields(Class<?> owner, String... names) {
    return Stream.of(names).map(name -> field(owner, name)).toList();
  }

  /** A number inside a formula. The forecast to be fitted must add its {@link #change} itself. */
  static Constant literal(String name, double present) {
    return new Constant(name, present, null);
  }

  double value() {
    return value;
  }

  double change() {
    return value - present;
  }

  void set(double value) {
    this.value = value;
    if (field != null) {
      Private.write(field, value);
    }
  }

  String format(double value) {
    boolean whole = field != null && field.getType() == int.class;
    return String.format(Locale.ROOT, whole ? "%.0f" : "%.2f", value);
  }
}
