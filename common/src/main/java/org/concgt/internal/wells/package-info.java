/** What stands in the wells of a round, and what was read from them. */
@NullMarked
package org.concgt.internal.wells;

import org.jspecify.annotations.NullMarked;
