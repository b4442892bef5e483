/** The Markov chains that sample a screen's effects. */
@NullMarked
package org.concgt.decoder.internal.engines.effects.chains;

import org.jspecify.annotations.NullMarked;
