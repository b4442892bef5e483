/**
 * What became of each round's wells, and the report's section that draws the plates and the
 * readings.
 */
@NullMarked
package org.concgt.decoder.internal.report.rounds;

import org.jspecify.annotations.NullMarked;
