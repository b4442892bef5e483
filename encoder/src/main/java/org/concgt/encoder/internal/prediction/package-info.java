/**
 * Predicts, without decoding anything, how often a matrix of a given shape fails and how long its
 * decoding takes. Predictions are made at the extremes of the stated sizes.
 */
@NullMarked
package org.concgt.encoder.internal.prediction;

import org.jspecify.annotations.NullMarked;
