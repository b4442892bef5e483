/**
 * The table that gives each design its decoding method. The methods, and the steps that they share,
 * are in the packages below this one.
 */
@NullMarked
package org.concgt.decoder.internal;

import org.jspecify.annotations.NullMarked;
