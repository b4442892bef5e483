/** How far a result is believed: as certain, or by error rates that are stated or learnt. */
@NullMarked
package org.concgt.decoder.internal.assay;

import org.jspecify.annotations.NullMarked;
