package org.concgt.decoder.internal.engines.sampling;

import static java.util.Comparator.comparingInt;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Evidence.Test;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.internal.text.Prose;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Role;

/**
 * The decoder of the paper's four randomized designs (Theorem 4).
 *
 * <p><b>Precondition.</b> There are two sets, and no result is wrong.
 *
 * <p><b>Idea.</b> Two samples whose indicator pools are negative and whose reference pool is
 * positive each meet one set and miss the other. This class finds such a pair, and {@link
 * Identification} finds the sets from the pair's pools.
 *
 * <p><b>Guarantee.</b> A round without such a pair is reported as failed. The paper's Las Vegas
 * design then tries for ever; here all four stop once bad luck is no longer a credible cause.
 *
 * <p><b>Cost.</b> In proportion to the pools, which is O(log n) for fixed sizes.
 */
public final class SeparatingSamples {
  /** Failed rounds contradict the model once they are this unlikely under it. */
  private static final double INCREDIBLE = 1e-9;

  private final Evidence evidence;
  private final boolean repeatsFailedRounds;
  private final Map<Contents, Test> indicators = new HashMap<>();
  private final List<Reference> references = new ArrayList<>();
  private final ListMultimap<Contents, Test> identifications = ArrayListMultimap.create();

  /** A reference pool with the indicator pools of its two samples. */
  private record Reference(Test both, Test first, Test second) {
    boolean separates() {
      return both.isPositive() && first.isNegative() && second.isNegative();
    }

    boolean mightSeparate() {
      return !both.isNegative() && !first.isPositive() && !second.isPositive();
    }
  }

  private SeparatingSamples(Evidence evidence, boolean repeatsFailedRounds) {
    this.repeatsFailedRounds = repeatsFailedRounds;
    this.evidence = evidence;
    for (Test test : evidence.tests()) {
      Role role = test.pool().role();
      if (role == Role.INDICATOR) {
        indicators.put(test.contents(), test);
      } else if (test.contents() instanceof Contents.Union union) {
        if (role == Role.REFERENCE) {
          references.add(new Reference(test, indicator(union.first()), indicator(union.second())));
        } else if (role == Role.IDENTIFICATION || role == Role.SINGLE) {
          identifications.put(union.second(), test);
        }
      }
    }
  }

  private Test indicator(Contents sample) {
    return Objects.requireNonNull(indicators.get(sample));
  }

  /**
   * Decodes the rounds of a sampling design.
   *
   * @param testsSingles whether the design tests the items that the tree leaves open one at a time
   * @param repeatsFailedRounds whether it draws fresh samples whenever a sampling round fails
   */
  public static Facts decode(Evidence evidence, boolean testsSingles, boolean repeatsFailedRounds) {
    return new SeparatingSamples(evidence, repeatsFailedRounds).decode(testsSingles);
  }

  private Facts decode(boolean testsSingles) {
    List<String> impossible = impossible();
    if (!impossible.isEmpty()) {
      return Facts.of(
              Kind.CONTRADICTION,
              "A sample was positive alone, but negative together with another: a result is wrong,"
                  + " or some item masks the effect.")
          .withSuspects(impossible);
    }
    Optional<Reference> pair = pair();
    if (pair.isEmpty()) {
      return evidence.tests().stream()
          .filter(this::rulesOutSets)
          .findFirst()
          .map(this::withoutSets)
          .orElseGet(this::failed);
    }
    Lead.Samples samples =
        new Lead.Samples(pair.get().first.contents(), pair.get().second.contents());
    if (!identifications.containsKey(samples.first())
        || !identifications.containsKey(samples.second())) {
      return Facts.of(
          Kind.STEPS_LEFT,
          String.format(
              "The samples %s and %s are negative alone and positive together, so each meets one"
                  + " set and misses the other. The next round uses them to find the members.",
              pair.get().first.pool().name(), pair.get().second.pool().name()),
          samples);
    }
    return Identification.decode(evidence, samples, identifications, testsSingles);
  }

  /** The pools that were positive, and the larger ones that hold them and were negative. */
  private List<String> impossible() {
    Set<String> names = new LinkedHashSet<>();
    for (Reference reference : references) {
      for (Test alone : List.of(reference.first, reference.second)) {
        if (reference.both.isNegative() && alone.isPositive()) {
          names.add(alone.pool().name());
          names.add(reference.both.pool().name());
        }
      }
    }
    return List.copyOf(names);
  }

  /** Of the separating pairs, the first with the most identification results. */
  private Optional<Reference> pair() {
    Map<Contents, Integer> results = new HashMap<>();
    identifications.asMap().forEach((sample, tests) -> results.put(sample, results(tests)));
    return references.stream()
        .filter(Reference::separates)
        .max(
            comparingInt(
                pair ->
                    results.getOrDefault(pair.first.contents(), -1)
                        + results.getOrDefault(pair.second.contents(), -1)));
  }

  private static int results(Collection<Test> tests) {
    return (int) tests.stream().filter(test -> test.isPositive() || test.isNegative()).count();
  }

  private boolean rulesOutSets(Test test) {
    return test.isNegative()
        && test.contents() instanceof ItemSet pool
        && pool.size() == evidence.items();
  }

  private Facts withoutSets(Test all) {
    if (evidence.tests().stream().noneMatch(Test::isPositive)) {
      return Facts.of(
          Kind.NO_EFFECT,
          evidence.noPositives()
              + ", not even that of all items, so there are no sets to find, unless"
              + " an item masks them.");
    }
    return Facts.of(
            Kind.CONTRADICTION,
            "The pool of all items was negative, but a smaller one positive: a result is wrong, or"
                + " some item masks the effect.")
        .withSuspects(
            evidence.tests().stream()
                .filter(test -> test.equals(all) || test.isPositive())
                .map(test -> test.pool().name())
                .toList());
  }

  private Facts failed() {
    long attempts = indicators.values().stream().mapToInt(Test::round).distinct().count();
    double failure = 1 - evidence.problem().success();
    boolean unread = references.stream().anyMatch(Reference::mightSeparate);
    String what = "no two samples were negative alone and positive together";
    if (StrictMath.pow(failure, (double) attempts) > INCREDIBLE) {
      return Facts.of(
          repeatsFailedRounds ? Kind.STEPS_LEFT : Kind.UNDECIDED,
          "The sampling round failed: "
              + what
              + (unread
                  ? ", as far as there are results."
                  : ". That can be bad luck; if it recurs, there are not two sets of the stated"
                      + " sizes.")
              + " The next round draws fresh samples.",
          new Lead.Fresh());
    }
    return Facts.of(
        unread ? Kind.UNDECIDED : Kind.CONTRADICTION,
        Prose.format(
            "All %d sampling rounds failed: %s%s",
            attempts,
            what,
            unread
                ? ", as far as there are results."
                : ". With two sets of the stated sizes, the chance of that is below one in a"
                    + " billion."));
  }
}
