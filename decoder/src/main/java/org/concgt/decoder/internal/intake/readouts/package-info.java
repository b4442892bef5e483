/**
 * The read-outs of a file, by wells or by pools: finds them, names them, and takes the one plain
 * choice or lists them to choose from. It makes no calls.
 */
@NullMarked
package org.concgt.decoder.internal.intake.readouts;

import org.jspecify.annotations.NullMarked;
