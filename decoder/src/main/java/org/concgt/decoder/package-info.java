/** Decoders: from an experiment's pools and results to findings. */
@NullMarked
package org.concgt.decoder;

import org.jspecify.annotations.NullMarked;
