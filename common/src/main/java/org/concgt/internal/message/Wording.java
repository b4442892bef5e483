package org.concgt.internal.message;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.concgt.message.Message;
import org.concgt.message.Setting;

/**
 * Puts messages into plain words. The terminal and the page each override how they name a setting,
 * a file and a pool, and how they give advice.
 */
public class Wording {
  public static final Wording PLAIN = new Wording();

  /** Words that a user would type, which a page sets apart and keeps on one line. */
  public record Code(String text, boolean isCommand) implements Message {
    @Override
    public String toString() {
      return isCommand ? "`" + text + "`" : text;
    }
  }

  public final String of(Message message) {
    return spans(message).stream().map(Object::toString).collect(joining());
  }

  /** Each of the {@link Remarks} that a public method has returned as sentences. */
  public final List<String> of(List<String> remarks) {
    return Remarks.copyOf(remarks).messages().stream().map(this::of).toList();
  }

  /** The words of a message, as strings and {@link Code}. */
  public final List<Object> spans(Object message) {
    if (!(message instanceof Text text)) {
      Object named = name(message);
      return named instanceof Text ? spans(named) : List.of(named);
    }
    String words = text.phrase() instanceof Advice advice ? words(advice) : text.phrase().words();
    List<Object> spans = new ArrayList<>();
    // In advice, backticks enclose a command. Its arguments are numbered, so each piece can be
    // filled in on its own.
    boolean command = false;
    for (String piece :
        text.phrase() instanceof Advice ? Splitter.on('`').split(words) : List.of(words)) {
      List<Object> filled =
          text.parts(piece).stream().flatMap(part -> spans(part).stream()).toList();
      spans.addAll(command ? List.of(new Code(Joiner.on("").join(filled), true)) : filled);
      command = !command;
    }
    return spans;
  }

  /** The words of a piece of advice. They take the same arguments as its plain words. */
  protected String words(Advice advice) {
    return advice.words();
  }

  /**
   * A string, a text or {@link Code} for one part of a text: words, a setting, a path or a pool.
   */
  protected Object name(Object part) {
    if (part instanceof Setting.Value stated) {
      return Text.of("%s set to %s", stated.setting(), stated.value());
    }
    return part instanceof Setting setting
        ? new Code(setting.javaName(), true)
        : part instanceof Code ? part : part.toString();
  }
}
