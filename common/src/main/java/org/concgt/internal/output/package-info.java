/**
 * Writing files: whole or not at all, and so that users' text stays text in a spreadsheet or a
 * page.
 */
@NullMarked
package org.concgt.internal.output;

import org.jspecify.annotations.NullMarked;
