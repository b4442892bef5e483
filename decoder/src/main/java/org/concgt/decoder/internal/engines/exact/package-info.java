/**
 * Decoding of any pools whose results are all right, by an exhaustive search for the explanations
 * that fit.
 */
@NullMarked
package org.concgt.decoder.internal.engines.exact;

import org.jspecify.annotations.NullMarked;
