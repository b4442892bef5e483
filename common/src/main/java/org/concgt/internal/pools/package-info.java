/**
 * Reads and writes the tables that have a row for each pool of a round: its results and its plate
 * layout.
 */
@NullMarked
package org.concgt.internal.pools;

import org.jspecify.annotations.NullMarked;
