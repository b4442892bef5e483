/** The values that the encoder, the decoder and the oracles exchange. Items are indices from 0. */
@NullMarked
package org.concgt.model;

import org.jspecify.annotations.NullMarked;
