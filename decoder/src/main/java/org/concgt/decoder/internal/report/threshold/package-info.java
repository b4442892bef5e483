/** How much an answer owes to the threshold that turned readings into results. */
@NullMarked
package org.concgt.decoder.internal.report.threshold;

import org.jspecify.annotations.NullMarked;
