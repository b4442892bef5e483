/** The search for what a command costs, by its readings. */
@NullMarked
package org.concgt.bench.internal.measuring;

import org.jspecify.annotations.NullMarked;
