/** Finds wells as instruments name them: alone, in a row and a column, or inside longer labels. */
@NullMarked
package org.concgt.decoder.internal.intake.wells;

import org.jspecify.annotations.NullMarked;
