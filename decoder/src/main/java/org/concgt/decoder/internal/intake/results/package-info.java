/**
 * Turns what the lab brings into a round's results: matches wells to pools, and keeps the results
 * with their originals in the folder.
 */
@NullMarked
package org.concgt.decoder.internal.intake.results;

import org.jspecify.annotations.NullMarked;
