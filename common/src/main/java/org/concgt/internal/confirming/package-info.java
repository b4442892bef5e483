/**
 * The pools that would confirm an answer. The encoder plans them, and the decoder asks whether any
 * are left.
 */
@NullMarked
package org.concgt.internal.confirming;

import org.jspecify.annotations.NullMarked;
