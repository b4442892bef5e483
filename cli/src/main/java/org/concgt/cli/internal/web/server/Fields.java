package org.concgt.cli.internal.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.concgt.internal.table.Numbers;
import org.concgt.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The named values of an address or a form. An empty one counts as not given. A field is named like
 * the flag that means the same, without the dashes, so that an error finds its field.
 */
public record Fields(ImmutableListMultimap<String, String> values) {
  public static final Fields NONE = new Fields(ImmutableListMultimap.of());

  public Fields {
    values =
        ImmutableListMultimap.copyOf(Multimaps.filterValues(values, value -> !value.isBlank()));
  }

  public List<String> all(String name) {
    return values.get(name);
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** The first value, or no text. */
  public String text(String name) {
    return has(name) ? all(name).get(0) : "";
  }

  /** The first value without the spaces around it, or null as for a flag that was left out. */
  public @Nullable String given(String name) {
    return has(name) ? text(name).strip() : null;
  }

  public @Nullable Integer integer(String name) {
    Integer value = Ints.tryParse(text(name).strip());
    if (value == null && has(name)) {
      throw error(name, "Give a whole number, such as 12.");
    }
    return value;
  }

  public int integer(String name, int otherwise) {
    return Objects.requireNonNullElse(integer(name), otherwise);
  }

  /** A number with a decimal point or comma. */
  public @Nullable Double number(String name) {
    Double value = Doubles.tryParse(Numbers.withPoint(text(name).strip()));
    if (has(name) && (value == null || !Double.isFinite(value))) {
      throw error(name, "Give a number, such as 38 or 0.5" + Numbers.commaAdvice(text(name)) + ".");
    }
    return value;
  }

  /** An error that is to stand beside a field. */
  public static InputException error(String name, String message) {
    return new InputException("%s", message).about("--" + name);
  }

  /** These fields, with this value in place of any others of its name. */
  public Fields with(String name, Object value) {
    return withAll(name, List.of(value.toString()));
  }

  public Fields withAll(String name, List<String> replacing) {
    return new Fields(
        ImmutableListMultimap.<String, String>builder()
            .putAll(without(name).values)
            .putAll(name, replacing)
            .build());
  }

  public Fields without(String... names) {
    Set<String> dropped = Set.of(names);
    return new Fields(
        ImmutableListMultimap.copyOf(
            Multimaps.filterKeys(values, name -> !dropped.contains(name))));
  }

  public Fields only(String... names) {
    return new Fields(
        ImmutableListMultimap.copyOf(Multimaps.filterKeys(values, Set.of(names)::contains)));
  }

  /** The address of a screen with these fields, relative to the start page. */
  public String link(String screen) {
    StringJoiner link = new StringJoiner("&", screen + "?", "").setEmptyValue(screen);
    values.forEach(
        (name, value) ->
            link.add(URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8)));
    return link.toString();
  }

  /** The parts of a value that are set off by commas. */
  public List<String> list(String name) {
    return Splitter.on(',').trimResults().omitEmptyStrings().splitToList(text(name));
  }

  /** The lines of a value. Names go one a line, since they may hold any other character. */
  public List<String> lines(String name) {
    return text(name).lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }
}
