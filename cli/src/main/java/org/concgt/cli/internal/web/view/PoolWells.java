package org.concgt.cli.internal.web.view;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.internal.folder.ExperimentFolder;

/** Adds the well to each planned pool that a message names, since the page's plates show wells. */
public final class PoolWells {
  private static final Pattern PLANNED_POOL =
      Pattern.compile("(?<= )R([1-9]\\d{0,5})-P\\d+(?=[,.;]| \\(| and |$)");

  private final ExperimentFolder folder;
  private final Map<Integer, Map<String, String>> byRound = new HashMap<>();

  public PoolWells(ExperimentFolder folder) {
    this.folder = folder;
  }

  /** Such as "R1-P010 in B2". */
  public String addedTo(String message) {
    return PLANNED_POOL
        .matcher(message)
        .replaceAll(
            pool -> {
              String well =
                  byRound
                      .computeIfAbsent(Integer.valueOf(pool.group(1)), this::wells)
                      .get(pool.group());
              return Matcher.quoteReplacement(pool.group() + (well == null ? "" : " in " + well));
            });
  }

  private Map<String, String> wells(int round) {
    return Optional.of(round)
        .filter(number -> number <= folder.lastRound())
        .flatMap(folder::layout)
        .map(Plates::places)
        .orElse(Map.of());
  }
}
