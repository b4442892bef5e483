package org.concgt.oracle.internal.command;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.internal.message.Text;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Needs;

/**
 * The names that a test may be given, and the items that the search makes of them.
 *
 * <p>A test gets names in the order of their list, since order can matter, as on a class path.
 * Names that go into every pool are no items; those of them that are not listed come first, or else
 * last. Names that need each other are one item, and each item comes after those that it needs.
 */
public final class CommandItems {
  private final List<String> names;
  private final Set<String> always;
  private final Map<String, Integer> itemOf;
  private final int unlisted;
  private final Items items;

  /**
   * @param oneOfEach for each name, the lists of names of which it needs one
   */
  public CommandItems(
      Items listed, List<String> always, SetMultimap<String, List<String>> oneOfEach) {
    List<String> inList = names(listed);
    itemOf = new HashMap<>();
    // What is in every pool takes the first of its alternatives, unless another is there anyway.
    this.always =
        ImmutableSet.copyOf(
            Traverser.<String>forGraph(
                    name ->
                        oneOfEach.get(name).stream()
                            .filter(any -> Collections.disjoint(any, always))
                            .map(any -> any.get(0))
                            .toList())
                .breadthFirst(always));
    SetMultimap<String, List<String>> open =
        Multimaps.filterValues(oneOfEach, any -> Collections.disjoint(any, this.always));
    SetMultimap<String, String> needs = LinkedHashMultimap.create();
    open.forEach(needs::putAll);
    names =
        Stream.concat(
                this.always.stream().filter(name -> listed.indexOf(name).isEmpty()),
                inList.stream())
            .toList();
    unlisted = names.size() - inList.size();
    List<List<String>> groups =
        groups(inList.stream().filter(name -> !this.always.contains(name)).toList(), needs);
    if (groups.isEmpty()) {
      throw new InputException(
          "%s takes in every item, which leaves none to search.", Setting.ALWAYS);
    }
    Map<Integer, List<ItemSet>> needed = new HashMap<>();
    for (int item = 0; item < groups.size(); item++) {
      List<String> group = groups.get(item);
      needed.put(
          item,
          group.stream()
              .flatMap(name -> open.get(name).stream())
              .filter(any -> Collections.disjoint(any, group))
              .map(this::poolOf)
              .toList());
      for (String name : group) {
        itemOf.put(name, item);
      }
    }
    Comparator<String> asListed =
        Comparator.comparingInt(name -> listed.indexOf(name).orElseThrow());
    List<String> joined =
        Lists.transform(groups, group -> group.stream().sorted(asListed).collect(joining(" + ")));
    List<Integer> firsts =
        Lists.transform(groups, group -> listed.indexOf(group.get(0)).orElseThrow());
    List<String> kinds =
        listed.kinds().isEmpty() ? List.of() : Lists.transform(firsts, listed.kinds()::get);
    items = Items.named(joined).withKinds(kinds).withNeeds(Needs.oneOfEach(needed));
  }

  private CommandItems(CommandItems first) {
    names =
        Stream.concat(
                first.names.stream().skip(first.unlisted),
                first.names.stream().limit(first.unlisted))
            .toList();
    always = first.always;
    itemOf = first.itemOf;
    items = first.items;
    unlisted = 0;
  }

  /** The same, but the names that are not listed come last. */
  CommandItems withAlwaysLast() {
    return new CommandItems(this);
  }

  /** The items of these names. */
  ItemSet poolOf(List<String> given) {
    return ItemSet.of(given.stream().filter(itemOf::containsKey).mapToInt(itemOf::get).toArray());
  }

  /** The names of a list that is not too long for a command. */
  public static List<String> names(Items listed) {
    if (listed.count() > Items.MAX_NAMED) {
      throw new InputException(
          Setting.ITEMS,
          "There are %,d items; a command can be given %,d at most.",
          listed.count(),
          Items.MAX_NAMED);
    }
    return listed.names(ItemSet.all(listed.count()));
  }

  /**
   * The strongly connected components, by Kosaraju's algorithm. What is needed comes first, and the
   * rest keeps its order.
   */
  private static List<List<String>> groups(
      List<String> searched, SetMultimap<String, String> needs) {
    Set<String> left = new HashSet<>(searched);
    SetMultimap<String, String> neededBy = Multimaps.invertFrom(needs, LinkedHashMultimap.create());
    List<List<String>> groups = new ArrayList<>();
    for (String name :
        ImmutableList.copyOf(
                Traverser.<String>forGraph(neededBy::get)
                    .depthFirstPostOrder(Lists.reverse(searched)))
            .reverse()) {
      if (left.contains(name)) {
        List<String> group =
            ImmutableList.copyOf(
                Traverser.<String>forGraph(each -> Sets.filter(needs.get(each), left::contains))
                    .breadthFirst(name));
        group.forEach(left::remove);
        groups.add(group);
      }
    }
    return groups;
  }

  /** All names, in the order in which a test gets them. */
  public List<String> names() {
    return names;
  }

  /** The names that go into every pool, with what they need. */
  public List<String> always() {
    return List.copyOf(always);
  }

  public Items items() {
    return items;
  }

  /** The items, of which those with the two names of a pair never share a pool. */
  public Items itemsApart(List<List<String>> pairs) {
    for (List<String> pair : pairs) {
      if (poolOf(pair).size() < 2) {
        throw new InputException(
            Setting.APART,
            "%s cannot be kept apart, since %s; delete that row, or take one of them off the list.",
            String.join(" and ", pair),
            Collections.disjoint(pair, always)
                ? Text.of("they need each other")
                : Text.of("%s puts one of them into every pool", Setting.ALWAYS));
      }
    }
    Items apart = items.withApart(Lists.transform(pairs, this::poolOf));
    PoolConstraint constraint = PoolConstraint.ofPairs(apart);
    for (int item = 0; item < items.count() && !pairs.isEmpty(); item++) {
      if (items.needs().closures(ItemSet.of(item)).noneMatch(constraint::admits)) {
        throw new InputException(
            Setting.APART,
            "%s can be in no pool, since it brings together items that are kept apart; correct %s"
                + " or %s, or take it off the list.",
            items.name(item),
            Setting.NEEDS,
            Setting.APART);
      }
    }
    return apart;
  }

  /** What the test gets for a pool of {@link #items}. */
  public List<String> of(ItemSet pool) {
    return names.stream()
        .filter(name -> !itemOf.containsKey(name) || pool.contains(itemOf.get(name)))
        .toList();
  }

  /** The pool that the file of {@code --start} lists, a name a line, with what those need. */
  public ItemSet readStart(Path file) {
    Table table =
        TableFile.read(file, TableOptions.DEFAULT.withDelimiter("none")).only(sheet -> true);
    IntStream.Builder pool = IntStream.builder();
    for (Row row : table.rows()) {
      Integer item = itemOf.get(row.cell(0));
      if (item != null) {
        pool.add(item);
      } else if (!always.contains(row.cell(0))) {
        throw table
            .error(
                row,
                "%s is not among the items; list one item a line, without a header.",
                Texts.quote(row.cell(0)))
            .about(Setting.START);
      }
    }
    ItemSet start = items.needs().closure(ItemSet.of(pool.build().toArray()));
    if (start.isEmpty()) {
      throw table
          .error("it lists no item to search; list the items of a positive pool, one a line.")
          .about(Setting.START);
    }
    return start;
  }
}
