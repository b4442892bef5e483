/** Writes an experiment's findings as one self-contained page. The entry is {@code Report}. */
@NullMarked
package org.concgt.decoder.internal.report;

import org.jspecify.annotations.NullMarked;
