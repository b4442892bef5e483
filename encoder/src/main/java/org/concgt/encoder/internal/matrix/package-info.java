/**
 * The balanced matrix: every item is in equally many pools, the pools are equally large, and no two
 * items are in nearly the same ones.
 */
@NullMarked
package org.concgt.encoder.internal.matrix;

import org.jspecify.annotations.NullMarked;
