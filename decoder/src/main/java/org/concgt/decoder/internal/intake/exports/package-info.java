/**
 * Finds the blocks of readings in an instrument's export, and turns the chosen ones into a value
 * for each well. It knows nothing of pools.
 */
@NullMarked
package org.concgt.decoder.internal.intake.exports;

import org.jspecify.annotations.NullMarked;
