/** Tables and text files as people save them, and as spreadsheets can safely open them. */
@NullMarked
package org.concgt.internal.table;

import org.jspecify.annotations.NullMarked;
