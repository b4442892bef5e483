package org.concgt.oracle.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.concgt.model.Contents;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/**
 * The names that a command may be given, in the order in which it gets them.
 *
 * @param always names that go into every pool and are not searched. One that is listed keeps its
 *     place, since order can matter, as on a class path; the others come first.
 */
public record CommandItems(List<String> names, List<String> always) {
  public CommandItems {
    always = always.stream().distinct().toList();
    Set<String> listed = Set.copyOf(names);
    names =
        Stream.concat(always.stream().filter(name -> !listed.contains(name)), names.stream())
            .toList();
    if (!names.isEmpty() && names.size() == always.size()) {
      throw new InputException("--always names every item, which leaves none to search.")
          .about("--always");
    }
  }

  /** The names of these items, and those that go into every pool. */
  public static CommandItems of(Items items, List<String> always) {
    if (items.count() > Items.MAX_NAMED) {
      throw new InputException(
              "There are %,d items; a command can be given %,d at most.",
              items.count(), Items.MAX_NAMED)
          .about("--items");
    }
    return new CommandItems(items.names(ItemSet.all(items.count())), always);
  }

  /** The items to search. */
  public Items items() {
    Set<String> fixed = Set.copyOf(always);
    return Items.named(names.stream().filter(name -> !fixed.contains(name)).toList());
  }

  /** What the command gets for a pool of {@link #items}. */
  List<String> of(Contents pool) {
    Set<String> fixed = Set.copyOf(always);
    List<String> given = new ArrayList<>();
    int item = 0;
    for (String name : names) {
      if (fixed.contains(name) || pool.contains(item++)) {
        given.add(name);
      }
    }
    return given;
  }
}
