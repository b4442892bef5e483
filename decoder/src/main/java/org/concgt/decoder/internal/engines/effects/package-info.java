/**
 * Finds a screen's effects, each with its probability and strength, by sampling. It proves nothing.
 */
@NullMarked
package org.concgt.decoder.internal.engines.effects;

import org.jspecify.annotations.NullMarked;
