/**
 * What a cell of readings means: a number, a bound, an instrument's word, or a code of the file's
 * legend.
 */
@NullMarked
package org.concgt.decoder.internal.intake.signals;

import org.jspecify.annotations.NullMarked;
