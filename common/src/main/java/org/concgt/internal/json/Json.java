package org.concgt.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.jr.ob.JSON;
import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.model.InputException;
import org.jspecify.annotations.Nullable;

/** A value read from a JSON file. Asking it for the wrong type throws {@link InputException}. */
public final class Json {
  private static final long MAX_BYTES = 1L << 30;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // The JDK's own printing of doubles differs between its versions.
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength((int) MAX_BYTES)
                  .maxNestingDepth(32)
                  .build())
          .build();
  private static final JSON MAPPER =
      JSON.builder(FACTORY)
          .disable(JSON.Feature.USE_DEFERRED_MAPS)
          .enable(JSON.Feature.WRITE_NULL_PROPERTIES)
          .build();

  private final Path file;
  private final Object cure;
  private final String field;
  private final @Nullable Object value;

  private Json(Path file, Object cure, String field, @Nullable Object value) {
    this.file = file;
    this.cure = cure;
    this.field = field;
    this.value = value;
  }

  /**
   * Reads a file.
   *
   * @param cure what to tell the user to do if anything in it is wrong, without a full stop
   */
  public static Json read(Path file, Object cure) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException("%s is larger than the limit of 1 GB; %s.", file, cure);
      }
      try (InputStream in = Files.newInputStream(file);
          JsonParser parser = FACTORY.createParser(in)) {
        Object value = parser.nextToken() == null ? null : MAPPER.anyFrom(parser);
        if (value == null || parser.nextToken() != null) {
          throw new InputException("%s does not hold one JSON value; %s.", file, cure);
        }
        return new Json(file, cure, "", value);
      }
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      InputException broken =
          new InputException(
              "%s%s: the JSON is broken or cut short; %s.",
              file, where == null ? "" : ", line " + where.getLineNr(), cure);
      throw where == null ? broken.at(file) : broken.at(file, where.getLineNr());
    } catch (NoSuchFileException e) {
      throw new InputException("%s does not exist; %s.", file, cure);
    } catch (IOException e) {
      throw new InputException("Cannot read %s (%s); %s.", file, e.getMessage(), cure);
    }
  }

  /** An object that begins with this field. */
  public static JsonObject object(String key, @Nullable Object value) {
    return new JsonObject().with(key, value);
  }

  /** Writes maps, lists, strings, numbers and booleans, indented, with a final line feed. */
  public static void write(Writer out, Object value) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    try (JsonGenerator generator = FACTORY.createGenerator(out)) {
      generator.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      MAPPER.write(value, generator);
    }
    out.write('\n');
    out.flush();
  }

  /** The SHA-256 of a value, whatever the white space that it was written with. */
  public static String checksum(Object value) {
    HashingOutputStream out =
        new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream());
    try {
      MAPPER.write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.hash().toString();
  }

  /** A field that must be there. */
  public Json get(String key) {
    return find(key).orElseThrow(() -> child(key, null).bad("is missing"));
  }

  /** A field that may be left out. */
  public Optional<Json> find(String key) {
    return Optional.ofNullable(as(Map.class, "an object").get(key)).map(found -> child(key, found));
  }

  /** This object without one field, as plain values. */
  public Map<?, ?> without(String key) {
    Map<?, ?> object = as(Map.class, "an object");
    return Maps.filterKeys(object, name -> !key.equals(name));
  }

  public boolean isText() {
    return value instanceof String;
  }

  public boolean isList() {
    return value instanceof List;
  }

  public List<Json> list() {
    List<?> elements = as(List.class, "an array");
    return IntStream.range(0, elements.size())
        .mapToObj(i -> new Json(file, cure, field + "[" + i + "]", elements.get(i)))
        .toList();
  }

  public <T> List<T> list(Function<Json, T> convert) {
    return list().stream().map(convert).toList();
  }

  public String text() {
    return as(String.class, "text in quotes");
  }

  /** This 32-bit whole number. */
  public int integer() {
    return as(Integer.class, "a whole number");
  }

  /** This 64-bit whole number. */
  public long whole() {
    return value instanceof Integer small ? small : as(Long.class, "a whole number");
  }

  public double number() {
    return as(Number.class, "a number").doubleValue();
  }

  public boolean flag() {
    return as(Boolean.class, "true or false");
  }

  /** The constant whose {@code toString} is this string. */
  public <E extends Enum<E>> E oneOf(Class<E> type) {
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> constant.toString().equals(text()))
        .findFirst()
        .orElseThrow(() -> bad("has an unknown value"));
  }

  public Path file() {
    return file;
  }

  /** The error for this place, such as {@code bad("is negative")}. */
  public InputException bad(String problem) {
    return new InputException(
        "%s%s %s; %s.", file, field.isEmpty() ? "" : ": " + field, problem, cure);
  }

  private Json child(String key, @Nullable Object found) {
    return new Json(file, cure, field.isEmpty() ? key : field + "." + key, found);
  }

  private <T> T as(Class<T> type, String expected) {
    if (value == null || !type.isInstance(value)) {
      throw bad("must be " + expected);
    }
    return type.cast(value);
  }
}
