/** Instrument exports, read by their shape, and the step from readings to results. */
@NullMarked
package org.concgt.decoder.internal.lab;

import org.jspecify.annotations.NullMarked;
