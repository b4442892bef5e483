package org.concgt.lab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.concgt.internal.message.Remarks;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Result;
import org.concgt.model.Round;

/**
 * What an instrument read for a round, and how that became results.
 *
 * @param source the file's name, and the part of it that was read
 * @param threshold absent if the file held calls, or if its numbers are decoded as they are. The
 *     pools then have no calls.
 * @param readings those of the pools and of the controls
 * @param notes sentences on what was assumed, to be shown to the user
 */
public record Readings(
    String source, Optional<Threshold> threshold, List<Reading> readings, List<String> notes) {
  public Readings {
    readings = List.copyOf(readings);
    notes = Remarks.copyOf(notes);
  }

  /**
   * Where negative ends. A reading equal to the value is negative.
   *
   * @param above whether positive readings lie above the value, and not below
   * @param fromControls whether it came from the control wells, and not from the user
   */
  public record Threshold(double value, boolean above, boolean fromControls) {
    public Threshold {
      if (!Double.isFinite(value)) {
        Setting option = above ? Setting.POSITIVE_ABOVE : Setting.POSITIVE_BELOW;
        throw new InputException("%s is %s; give a number.", option, value);
      }
    }

    /** {@code --positive-above}. */
    public static Threshold positiveAbove(double value) {
      return new Threshold(value, true, false);
    }

    /** {@code --positive-below}. */
    public static Threshold positiveBelow(double value) {
      return new Threshold(value, false, false);
    }
  }

  /**
   * One reading.
   *
   * @param name the pool's name, or a control's label
   * @param location on the layout's plates; absent without a layout
   * @param text a number with a decimal point, or the file's word
   * @param number absent for a word, and for a 0 that stands for no signal
   * @param near whether it is too near the threshold to be trusted
   */
  public record Reading(
      String name,
      Layout.Kind kind,
      Optional<Location> location,
      String text,
      OptionalDouble number,
      Result call,
      boolean near) {
    /** Whether this is a control that did not read as it must. */
    public boolean isFailedControl() {
      return switch (kind) {
        case POOL -> false;
        case POSITIVE_CONTROL -> !call.isPositive();
        case NEGATIVE_CONTROL -> !call.isNegative();
      };
    }
  }

  /** The calls in the order of a round's pools, with replicates combined. */
  public List<Result> results(Round round) {
    Map<String, Result> calls = new HashMap<>();
    readings.stream()
        .filter(reading -> reading.kind() == Layout.Kind.POOL)
        .forEach(reading -> calls.merge(reading.name(), reading.call(), Result::plus));
    return round.pools().stream()
        .map(pool -> calls.getOrDefault(pool.name(), Result.LOST))
        .toList();
  }

  /** The pools' readings that are near the threshold. */
  public List<Reading> near() {
    return readings.stream().filter(r -> r.near() && r.kind() == Layout.Kind.POOL).toList();
  }

  /** The controls that read wrong or not at all. */
  public List<Reading> failedControls() {
    return readings.stream().filter(Reading::isFailedControl).toList();
  }

  /** Whether the file held numbers, or an instrument's words for them, and not calls. */
  public boolean hasNumbers() {
    return threshold.isPresent()
        || readings.stream()
            .filter(each -> each.kind() == Layout.Kind.POOL)
            .allMatch(each -> each.call().equals(Result.LOST));
  }
}
