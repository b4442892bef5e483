package org.concgt.internal.message;

import com.google.errorprone.annotations.FormatMethod;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Formattable;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.concgt.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * A phrase with its arguments. Those that are a {@link Message} or a {@link Path} keep their type
 * until a {@link Wording} puts them into words. Texts are equal if their plain words are.
 */
public record Text(Phrase phrase, List<@Nullable Object> arguments) implements Message {
  public static final Text EMPTY = of("");

  /** The name of a pool, to which the page adds the pool's well. */
  public record PoolName(String name) implements Message {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A path as an argument of a command, where a shell may need it quoted. */
  public record TypedPath(Path path) implements Message {
    @Override
    public String toString() {
      return path.toString();
    }
  }

  /** A message that no other code needs to tell from others, such as one fault in a file. */
  @FormatMethod
  public static Text of(String format, @Nullable Object... arguments) {
    return new Text(() -> format, Arrays.asList(arguments));
  }

  /** Words that stand as they are. */
  public static Text literal(String words) {
    return of("%s", words);
  }

  public static Text join(String separator, List<?> parts) {
    String format = String.join(separator, Collections.nCopies(parts.size(), "%s"));
    return new Text(() -> format, new ArrayList<>(parts));
  }

  /** One sentence after another, without the empty ones. */
  public static Text sentences(Object... sentences) {
    return join(
        " ",
        Stream.of(sentences)
            .filter(each -> !(each instanceof Text text ? text.phrase.words() : each).equals(""))
            .toList());
  }

  /** The message, and all arguments within it. */
  public static Stream<Object> flattened(Object message) {
    return Stream.concat(
        Stream.of(message),
        message instanceof Text text
            ? text.arguments.stream().filter(Objects::nonNull).flatMap(Text::flattened)
            : Stream.empty());
  }

  /** The first text of that kind within a message. */
  public static Optional<Text> find(Phrase kind, Message message) {
    return flattened(message)
        .filter(Text.class::isInstance)
        .map(Text.class::cast)
        .filter(text -> text.phrase.equals(kind))
        .findFirst();
  }

  /** These words with the arguments filled in: strings, and the typed arguments between them. */
  public List<Object> parts(String words) {
    List<Object> parts = new ArrayList<>();
    StringBuilder pending = new StringBuilder();
    Function<Object, Formattable> keptApart =
        typed ->
            (formatter, flags, width, precision) -> {
              parts.addAll(List.of(pending.toString(), typed));
              pending.setLength(0);
            };
    UnaryOperator<@Nullable Object> kept =
        each -> each instanceof Message || each instanceof Path ? keptApart.apply(each) : each;
    new Formatter(pending, Locale.ROOT).format(words, arguments.stream().map(kept).toArray());
    parts.add(pending.toString());
    return parts;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return Wording.PLAIN.of(this);
  }
}
