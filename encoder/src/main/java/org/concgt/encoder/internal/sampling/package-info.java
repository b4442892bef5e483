/**
 * The paper's four randomized designs for two sets. Their pools are rules and not lists, so they
 * reach a billion items.
 */
@NullMarked
package org.concgt.encoder.internal.sampling;

import org.jspecify.annotations.NullMarked;
