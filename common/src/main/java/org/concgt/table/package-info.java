/** Tables and text files as people save them, and as spreadsheets can safely open them. */
@NullMarked
package org.concgt.table;

import org.jspecify.annotations.NullMarked;
