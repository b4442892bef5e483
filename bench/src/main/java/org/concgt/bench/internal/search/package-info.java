/**
 * The search behind {@code concgt run}, for an oracle that answers at once and may be asked again.
 * It leaves pools and statuses to the encoder and the decoder, and adds what only such an oracle
 * allows: first tests, repeats, spot checks and estimated error rates. It touches no file and no
 * process.
 */
@NullMarked
package org.concgt.bench.internal.search;

import org.jspecify.annotations.NullMarked;
