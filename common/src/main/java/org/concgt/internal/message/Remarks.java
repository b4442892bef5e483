package org.concgt.internal.message;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.concgt.message.Message;

/**
 * A list of messages that reads as a list of their plain words. Public methods return it as {@code
 * List<String>}, and a {@link Wording} still finds the messages in it. Copy it with {@link #copyOf}
 * or {@link #addAll}: any other copy keeps only the words.
 */
public final class Remarks extends AbstractList<String> {
  private List<Message> messages = new ArrayList<>();

  /** An empty list to add to. */
  public Remarks() {
    this(List.of());
  }

  /** A list to add to, which begins with these. */
  public Remarks(Collection<String> first) {
    addAll(first);
  }

  public static Remarks of(Collection<? extends Message> messages) {
    Remarks fixed = new Remarks();
    fixed.messages = List.copyOf(messages);
    return fixed;
  }

  /** An unmodifiable copy of the lists, one after another. */
  @SafeVarargs
  public static Remarks copyOf(Collection<String>... lists) {
    Remarks all = new Remarks();
    for (Collection<String> list : lists) {
      all.addAll(list);
    }
    return of(all.messages);
  }

  public List<Message> messages() {
    return Collections.unmodifiableList(messages);
  }

  public void add(Message message) {
    messages.add(message);
  }

  @Override
  public void add(int index, String sentence) {
    messages.add(index, Text.literal(sentence));
  }

  @Override
  public boolean addAll(Collection<? extends String> more) {
    return more instanceof Remarks remarks ? messages.addAll(remarks.messages) : super.addAll(more);
  }

  @Override
  public String get(int index) {
    return messages.get(index).toString();
  }

  @Override
  public int size() {
    return messages.size();
  }
}
