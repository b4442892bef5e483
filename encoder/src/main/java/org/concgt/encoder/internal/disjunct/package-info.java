/**
 * The paper's deterministic one-round design, and the constructions of the disjunct matrices that
 * it needs.
 */
@NullMarked
package org.concgt.encoder.internal.disjunct;

import org.jspecify.annotations.NullMarked;
