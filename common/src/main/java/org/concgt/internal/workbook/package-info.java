/**
 * Gives the cells of XLSX and XLS workbooks as text. Only this package uses POI, which is slow to
 * load.
 */
@NullMarked
package org.concgt.internal.workbook;

import org.jspecify.annotations.NullMarked;
