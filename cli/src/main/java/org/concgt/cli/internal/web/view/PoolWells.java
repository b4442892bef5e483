package org.concgt.cli.internal.web.view;

import java.util.HashMap;
import java.util.Map;
import org.concgt.internal.folder.ExperimentFolder;

/** The wells of an experiment's pools. A round's layout is read when one of its pools is named. */
final class PoolWells {
  private final ExperimentFolder folder;
  private final Map<Integer, Map<String, String>> byRound = new HashMap<>();

  PoolWells(ExperimentFolder folder) {
    this.folder = folder;
  }

  /** Such as "R1-P010 in B2". */
  String withWell(String pool) {
    for (int round = 1; round <= folder.lastRound(); round++) {
      String well =
          byRound
              .computeIfAbsent(
                  round, each -> folder.layout(each).map(Plates::places).orElse(Map.of()))
              .get(pool);
      if (well != null) {
        return pool + " in " + well;
      }
    }
    return pool;
  }
}
