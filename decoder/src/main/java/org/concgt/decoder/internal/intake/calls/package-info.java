/** Calls each pool's reading positive or negative, by a stated threshold or by the controls. */
@NullMarked
package org.concgt.decoder.internal.intake.calls;

import org.jspecify.annotations.NullMarked;
