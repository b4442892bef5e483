/**
 * Searches by halving, which assume no rule: for one positive pool, the largest negative one, and a
 * count.
 */
@NullMarked
package org.concgt.bench.internal.halving;

import org.jspecify.annotations.NullMarked;
