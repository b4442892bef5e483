/** The decoder of the paper's four randomized designs. It never lists the items. */
@NullMarked
package org.concgt.decoder.internal.engines.sampling;

import org.jspecify.annotations.NullMarked;
