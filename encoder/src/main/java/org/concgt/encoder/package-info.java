/** Pooling designs: from an experiment and its findings so far to the next round of pools. */
@NullMarked
package org.concgt.encoder;

import org.jspecify.annotations.NullMarked;
