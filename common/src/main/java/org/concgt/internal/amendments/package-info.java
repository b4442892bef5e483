/** Changes an experiment that is under way. */
@NullMarked
package org.concgt.internal.amendments;

import org.jspecify.annotations.NullMarked;
