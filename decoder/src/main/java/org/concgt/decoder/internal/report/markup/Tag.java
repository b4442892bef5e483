package org.concgt.decoder.internal.report.markup;

import static org.concgt.internal.output.HtmlPage.escape;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concgt.internal.message.Wording;

/** An HTML or SVG element. Whatever is added that is not a tag is text, and is escaped. */
public final class Tag {
  /** A line break after these keeps the source readable, and adds no space to the page. */
  private static final Set<String> BLOCKS =
      Set.of("header", "section", "figure", "div", "h1", "h2", "h3", "p", "li", "tr", "g");

  private final String name;
  private final StringBuilder attributes = new StringBuilder();
  private final StringBuilder content = new StringBuilder();

  private Tag(String name) {
    this.name = name;
  }

  /** An element by its name and classes, such as {@code p.note}. */
  public static Tag tag(String selector, Object... children) {
    int dot = selector.indexOf('.');
    Tag tag =
        dot < 0
            ? new Tag(selector)
            : new Tag(selector.substring(0, dot))
                .set("class", selector.substring(dot + 1).replace('.', ' '));
    return tag.add(children);
  }

  /** A user's name for something, which keeps its spaces and its own writing direction. */
  public static Tag name(String name) {
    return tag("bdi", name);
  }

  /** A message, with what a user would type set apart, so that no line breaks within it. */
  public static List<Object> worded(Wording words, Object message) {
    return words.spans(message).stream()
        .map(span -> span instanceof Wording.Code code ? tag("code", code.text()) : span)
        .toList();
  }

  public static Tag heads(List<String> heads) {
    return tag("thead", tag("tr", heads.stream().map(head -> tag("th", head)).toList()));
  }

  public static Tag row(Object... cells) {
    Tag row = tag("tr");
    for (Object cell : cells) {
      row.add(tag("td", cell));
    }
    return row;
  }

  /** A drawing, with a description for those who cannot see it. */
  public static Tag svg(String selector, int width, int height, String description) {
    return tag(selector)
        .set("viewBox", "0 0 " + width + " " + height)
        .set("role", "img")
        .set("aria-label", description);
  }

  /** Coordinates are rounded to a tenth. */
  @CanIgnoreReturnValue
  public Tag set(String attribute, double value) {
    long tenths = Math.round(value * 10);
    return set(
        attribute, tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0));
  }

  @CanIgnoreReturnValue
  public Tag set(String attribute, String value) {
    attributes.append(' ').append(attribute).append("=\"").append(escape(value)).append('"');
    return this;
  }

  @CanIgnoreReturnValue
  public Tag at(double x, double y) {
    return set("x", x).set("y", y);
  }

  /** Makes a rectangle this large. */
  @CanIgnoreReturnValue
  public Tag sized(double width, double height) {
    return set("width", width).set("height", height);
  }

  /** Adds tags and texts, and the contents of lists and optionals. */
  @CanIgnoreReturnValue
  public Tag add(Object... children) {
    for (Object child : children) {
      if (child instanceof List<?> list) {
        add(list.toArray());
      } else if (child instanceof Optional<?> optional) {
        add(optional.stream().toArray());
      } else {
        content.append(child instanceof Tag ? child.toString() : escape(child.toString()));
      }
    }
    return this;
  }

  @Override
  public String toString() {
    return "<"
        + name
        + attributes
        + ">"
        + content
        + "</"
        + name
        + (BLOCKS.contains(name) ? ">\n" : ">");
  }
}
