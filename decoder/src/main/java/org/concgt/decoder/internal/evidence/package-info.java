/**
 * What every decoding method starts from and ends with: the results of all rounds as one list, the
 * work that it may spend, the prior, and its verdict.
 */
@NullMarked
package org.concgt.decoder.internal.evidence;

import org.jspecify.annotations.NullMarked;
