package org.concgt.model;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The pooling designs. The encoder and the decoder each have their half of every one. */
public enum Design {
  BALANCED,
  SEQUENTIAL,
  DISJUNCT,
  HALVING,
  LEAVE_ONE_OUT,
  SAMPLING_1,
  SAMPLING_2,
  SAMPLING_3,
  LAS_VEGAS,
  /** Round one was made by another tool. */
  IMPORTED;

  /** The version of the designs' constructions. It rises when a seed comes to give other pools. */
  public static final int VERSION = 1;

  /** The designs that can be planned. */
  public static List<Design> plannable() {
    return Arrays.stream(values()).filter(design -> design != IMPORTED).toList();
  }

  /** The design with this name, such as {@code leave-one-out}. */
  public static Design named(String name) {
    return Arrays.stream(values())
        .filter(design -> design.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no design \"%s\"; choose from %s.",
                    name, plannable().stream().map(Design::toString).collect(joining(", "))));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
