package org.concgt.encoder.internal.scheme;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.concgt.model.Contents;
import org.concgt.model.Findings;
import org.concgt.model.Pool;
import org.concgt.model.Round;

/** Which of the earlier pools have a result. */
public final class History {
  private History() {}

  /** The pools that never gave a result. */
  public static Set<Contents> lost(List<Round> earlier, Findings findings) {
    Set<Contents> answered = answered(earlier, findings);
    return pools(earlier)
        .map(Pool::contents)
        .filter(pool -> !answered.contains(pool))
        .collect(toSet());
  }

  /** The pools that gave a result. */
  public static Set<Contents> answered(List<Round> earlier, Findings findings) {
    Set<String> lost = Set.copyOf(findings.lostPools());
    return pools(earlier)
        .filter(pool -> !lost.contains(pool.name()))
        .map(Pool::contents)
        .collect(toSet());
  }

  private static Stream<Pool> pools(List<Round> rounds) {
    return rounds.stream().flatMap(round -> round.pools().stream());
  }
}
