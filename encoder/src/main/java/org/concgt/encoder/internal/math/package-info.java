/**
 * Mathematics that knows nothing of pools: finite fields, geometries and orthogonal arrays for the
 * algebraic constructions, and distributions of counts for the predictions.
 */
@NullMarked
package org.concgt.encoder.internal.math;

import org.jspecify.annotations.NullMarked;
