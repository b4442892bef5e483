/** The decoder of the paper's deterministic one-round design. */
@NullMarked
package org.concgt.decoder.internal.engines.disjunct;

import org.jspecify.annotations.NullMarked;
