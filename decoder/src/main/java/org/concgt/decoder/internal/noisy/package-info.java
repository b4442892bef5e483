/**
 * Decoding where results may be wrong: annealing finds the best explanations, and parallel
 * tempering gives their probabilities. It never claims proof.
 */
@NullMarked
package org.concgt.decoder.internal.noisy;

import org.jspecify.annotations.NullMarked;
