/** The limits of the bench on what a pool may hold, as one constraint. */
@NullMarked
package org.concgt.internal.limits;

import org.jspecify.annotations.NullMarked;
