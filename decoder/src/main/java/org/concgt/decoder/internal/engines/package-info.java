/**
 * The table that gives each design its decoding method. The methods, and the steps that they share,
 * are in the packages below this one.
 */
@NullMarked
package org.concgt.decoder.internal.engines;

import org.jspecify.annotations.NullMarked;
