/** Encoder, oracle and decoder together: the loop over them, and what it measures. */
@NullMarked
package org.concgt.bench;

import org.jspecify.annotations.NullMarked;
