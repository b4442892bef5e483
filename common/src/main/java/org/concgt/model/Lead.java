package org.concgt.model;

import java.util.List;

/** What the decoder hands the encoder to build the next round on. */
public sealed interface Lead {
  /** No further pools would help, apart from retests. */
  record Closed() implements Lead {}

  /** Nothing usable is known yet: start again with other pools. */
  record Fresh() implements Lead {}

  /** The findings' explanations cover what is still possible: tell them apart. */
  record Listed() implements Lead {}

  /**
   * Too many explanations fit to list them, and these stand for them all: choose pools on which
   * they disagree.
   *
   * @param draws each with the share of all explanations that it stands for
   * @param bits about how many bits are left to find
   */
  record Sampled(List<Findings.Weighted> draws, double bits) implements Lead {
    public Sampled {
      draws = List.copyOf(draws);
    }
  }

  /**
   * A positive pool that has yet to be cut down to one member of each set.
   *
   * @param needed items without any one of which the pool is negative or cannot be tested
   * @param group other items, without all of which the same holds; empty if none are known
   */
  record Core(ItemSet pool, ItemSet needed, ItemSet group) implements Lead {}

  /** Sets that can each be searched by standard group testing. */
  record Anchored(List<OpenSet> sets) implements Lead {
    public Anchored {
      sets = List.copyOf(sets);
    }
  }

  /** Pools that must be tested before there can be an answer. */
  record Checks(List<ItemSet> pools) implements Lead {
    /** Pools of one member from each set are added up to this many, or one for each member. */
    public static final int TUPLES = 16;

    public Checks {
      pools = List.copyOf(pools);
    }
  }

  /**
   * What a screen has yet to measure.
   *
   * @param doubtful effects that may be real, and are worth a place in a pool
   * @param retests pools whose readings nothing explains
   * @param checks the pools that would confirm the hits
   */
  record Candidates(List<Candidate> doubtful, List<ItemSet> retests, List<ItemSet> checks)
      implements Lead {
    public Candidates {
      doubtful = List.copyOf(doubtful);
      retests = List.copyOf(retests);
      checks = List.copyOf(checks);
    }
  }

  /** The items that show an effect if they are in one pool, and the probability that they will. */
  record Candidate(ItemSet items, double probability) {}

  /** Two samples that each meet one set and miss the other. */
  record Samples(Contents first, Contents second) implements Lead {}

  /**
   * What is known of one set.
   *
   * @param partners items that meet every other set and miss this one; may be empty for one set
   * @param members the certain members
   * @param candidates the other items that could be members
   * @param group candidates of which at least one is a member; empty if none are known
   * @param size how many members it may have in all
   */
  record OpenSet(
      Contents partners, ItemSet members, ItemSet candidates, ItemSet group, SizeRange size) {}
}
