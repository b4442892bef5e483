/**
 * What the encoder's half of every design is made of: the {@link
 * org.concgt.encoder.internal.scheme.Scheme} that it implements, the round that it adds pools to,
 * and what it may know of the earlier pools.
 */
@NullMarked
package org.concgt.encoder.internal.scheme;

import org.jspecify.annotations.NullMarked;
