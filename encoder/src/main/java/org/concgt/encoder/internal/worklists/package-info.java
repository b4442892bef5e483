/**
 * What {@code export} writes: the transfers of a round with their volume and tips, as a worklist
 * for an instrument, a page to print or a table.
 */
@NullMarked
package org.concgt.encoder.internal.worklists;

import org.jspecify.annotations.NullMarked;
