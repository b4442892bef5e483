package org.concgt.decoder.internal.engines.effects.chains;

/** One effect of a chain's state. A negative strength lowers the signal. */
@SuppressWarnings("ArrayRecordComponent") // Compared by identity.
record Term(int[] items, int[] wells, int cell, double strength) {
  boolean isPair() {
    return items.length == 2;
  }
}
