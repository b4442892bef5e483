/**
 * Decoding of one cause of stated sizes where results may be wrong. It gives probabilities, and
 * never claims proof.
 */
@NullMarked
package org.concgt.decoder.internal.engines.noisy;

import org.jspecify.annotations.NullMarked;
