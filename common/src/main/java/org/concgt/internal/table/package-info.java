/**
 * Reads delimited text and workbooks, as people save them, into rows of cells. It knows nothing of
 * items, pools or wells.
 */
@NullMarked
package org.concgt.internal.table;

import org.jspecify.annotations.NullMarked;
