/** An experiment's findings as one self-contained page. The entry is {@code Report}. */
@NullMarked
package org.concgt.decoder.report;

import org.jspecify.annotations.NullMarked;
