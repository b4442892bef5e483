package org.concgt.cli.internal.statement;

import com.google.common.base.Splitter;
import java.io.File;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.encoder.internal.items.ItemsFile;
import org.concgt.internal.message.Remarks;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.jspecify.annotations.Nullable;

/** The value of {@code --items}: a number, a number for each kind, or a file. */
public final class StatedItems {
  private static final Pattern COUNT_OF_KIND =
      Pattern.compile("([^=,/\\\\]*[^=,/\\\\\\s])\\s*=\\s*([0-9]{1,9})");

  /** Reads {@code 96}, {@code metal=24,ligand=72} or the name of a file. */
  public static Items read(String text, TableOptions options, Remarks notes) {
    if (text.matches("-?[0-9]+")) {
      return Items.numbered(
          new BigInteger(text).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
    }
    List<Matcher> counts =
        Splitter.on(',').trimResults().splitToStream(text).map(COUNT_OF_KIND::matcher).toList();
    if (counts.stream().allMatch(Matcher::matches) && !new File(text).exists()) {
      return numberedKindByKind(counts);
    }
    try {
      return ItemsFile.read(Path.of(text), options, notes);
    } catch (InvalidPathException e) {
      throw new InputException(
          "%s is neither a number nor a file name (%s).", Setting.ITEMS, e.getReason());
    }
  }

  private static Items numberedKindByKind(List<Matcher> counts) {
    List<String> kinds = new ArrayList<>();
    for (Matcher count : counts) {
      int items = Integer.parseInt(count.group(2));
      if (items > Items.MAX_NAMED - kinds.size()) {
        throw new InputException(
            "At most %,d items can have kinds; lower %s.", Items.MAX_NAMED, Setting.ITEMS);
      }
      kinds.addAll(Collections.nCopies(items, count.group(1)));
    }
    return Items.numbered(kinds.size()).withKinds(kinds);
  }

  /**
   * The items of an imported plan, each with the kind that a table of items gives its name.
   *
   * @param notes gains sentences on how the table was read
   */
  public static Items withKindsFrom(
      Path table, @Nullable String kindColumn, Items items, Remarks notes) {
    Items listed = ItemsFile.read(table, TableOptions.DEFAULT.withKindColumn(kindColumn), notes);
    if (listed.kinds().isEmpty()) {
      throw new InputException(
          "%s has no column \"kind\"; add one, or name the column with %s.", table, Setting.KINDS);
    }
    List<String> kinds = new ArrayList<>();
    for (String name : items.names(ItemSet.all(items.count()))) {
      int row = listed.indexOf(name).orElse(-1);
      if (row < 0) {
        throw new InputException(
                Setting.ITEMS,
                "The plan's item \"%s\" is not in %s; add it there with its kind.",
                name,
                table)
            .at(table);
      }
      kinds.add(listed.kinds().get(row));
    }
    return items.withKinds(kinds);
  }

  /** The items' kinds, in the order of their first items. */
  public static List<String> kinds(Items items) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    return items.kinds().stream().filter(kind -> !kind.isEmpty() && seen.add(kind)).toList();
  }
}
