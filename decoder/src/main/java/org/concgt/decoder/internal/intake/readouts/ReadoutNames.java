package org.concgt.decoder.internal.intake.readouts;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.concgt.internal.table.Texts;

/** Short names that tell a file's read-outs apart. */
public final class ReadoutNames {
  private static final List<Function<FileReadout, String>> PARTS =
      List.of(
          each -> each.table().sheet(),
          FileReadout::plate,
          FileReadout::title,
          each -> each.group().substring(each.group().indexOf('=') + 1),
          ReadoutNames::head);

  /** A different name for each, from those parts of their titles in which they differ. */
  public static List<String> of(List<FileReadout> readouts) {
    List<List<String>> parts =
        PARTS.stream()
            .map(part -> readouts.stream().map(part).toList())
            .filter(texts -> Set.copyOf(texts).size() > 1)
            .toList();
    List<String> names = new ArrayList<>();
    for (FileReadout readout : readouts) {
      int at = names.size();
      String name =
          Texts.joinFilled(parts.stream().map(texts -> texts.get(at)).toArray(String[]::new));
      names.add(name.isEmpty() ? readout.fullTitle() : name);
    }
    Multiset<String> counts = HashMultiset.create(names);
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      String number = "read-out " + (i + 1);
      names.set(
          i, name.isEmpty() ? number : counts.count(name) > 1 ? name + " (" + number + ")" : name);
    }
    return names;
  }

  /**
   * A row under wells as heads is labelled like "mutant K12", of which the second part names it.
   */
  private static String head(FileReadout readout) {
    String corner = readout.top().cell(0) + " ";
    String rest =
        readout.head().startsWith(corner)
                && readout.wells().isPresent()
                && !readout.top().cells().contains(readout.head())
            ? readout.head().substring(corner.length())
            : "";
    return rest.isEmpty() || Character.isDigit(rest.charAt(0)) ? readout.head() : rest;
  }
}
