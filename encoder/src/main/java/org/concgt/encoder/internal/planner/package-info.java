/** Plans the later rounds of every design, from an ordered list of sources of pools. */
@NullMarked
package org.concgt.encoder.internal.planner;

import org.jspecify.annotations.NullMarked;
