/**
 * Covering designs: few pools of bounded size, such that any t items lie together in one. {@link
 * org.concgt.encoder.internal.covering.Coverings} is the whole face. Behind it, a catalog counts
 * the pools of algebraic and recursive constructions without building them, the most promising ones
 * are built, and a local search takes pools away from them.
 */
@NullMarked
package org.concgt.encoder.internal.covering;

import org.jspecify.annotations.NullMarked;
