/**
 * Stochastic search among rules: annealing finds the best, and parallel tempering gives their
 * probabilities and draws from the rest. It serves noise, unknown sizes, several causes and
 * inhibitors alike, and proves nothing.
 */
@NullMarked
package org.concgt.decoder.internal.engines.posterior;

import org.jspecify.annotations.NullMarked;
