package org.concgt.encoder.internal.scheme;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.model.Contents;
import org.concgt.model.Needs;
import org.concgt.model.Pool;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Round;

/** A round in the making. It names the pools, and drops the empty ones. */
public final class RoundBuilder {
  private final int number;
  private final long seed;
  private final Needs needs;
  private final List<Entry> entries = new ArrayList<>();

  private record Entry(Role role, String label, Contents contents) {}

  public RoundBuilder(int number, long seed) {
    this(number, seed, Needs.NONE);
  }

  /** A round in which every pool gets what its items need. */
  public RoundBuilder(int number, long seed, Needs needs) {
    this.number = number;
    this.seed = seed;
    this.needs = needs;
  }

  public Needs needs() {
    return needs;
  }

  public int number() {
    return number;
  }

  public long seed() {
    return seed;
  }

  /** This round's random stream for one purpose. */
  public Rng rng(String purpose) {
    return new Rng(seed, purpose, number);
  }

  /** Adds a pool that is numbered within its role, like R1-P007 or R2-confirm-1. */
  public void add(Role role, Contents contents) {
    add(role, "", contents);
  }

  /** Adds a pool with a label of its own, like R1-indicator-A3. */
  public void add(Role role, String label, Contents contents) {
    Cancellation.check();
    if (contents.expectedSize() > 0) {
      entries.add(
          new Entry(role, label, needs.isNone() ? contents : needs.closure(contents.list())));
    }
  }

  public int size() {
    return entries.size();
  }

  public List<Contents> contents() {
    return entries.stream().map(Entry::contents).toList();
  }

  public Round toRound() {
    return toRound(List.of());
  }

  /** The round, with names that no earlier pool has: an imported one may have any. */
  public Round toRound(List<Round> earlier) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    earlier.stream()
        .limit(1)
        .forEach(first -> first.pools().forEach(pool -> taken.add(pool.name())));
    int[] counts = new int[Role.values().length];
    List<Pool> pools = new ArrayList<>();
    for (Entry entry : entries) {
      @SuppressWarnings("EnumOrdinal")
      String count = Integer.toString(++counts[entry.role().ordinal()]);
      String name =
          entry.role() == Role.SEARCH && entry.label().isEmpty()
              ? "P" + Strings.padStart(count, 3, '0')
              : entry.role() + "-" + (entry.label().isEmpty() ? count : entry.label());
      StringBuilder unique = new StringBuilder("R" + number + "-" + name);
      while (taken.contains(unique.toString())) {
        unique.append("-new");
      }
      pools.add(new Pool(unique.toString(), entry.role(), entry.contents()));
    }
    return new Round(number, pools);
  }
}
