/**
 * Reads the posterior: which rule leads, whether it fits, and what explains results that fit
 * nothing stated.
 */
@NullMarked
package org.concgt.decoder.internal.engines.rules;

import org.jspecify.annotations.NullMarked;
