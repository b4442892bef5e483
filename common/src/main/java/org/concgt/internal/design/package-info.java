/** Figures of a design on which the encoder and the decoder must agree. */
@NullMarked
package org.concgt.internal.design;

import org.jspecify.annotations.NullMarked;
