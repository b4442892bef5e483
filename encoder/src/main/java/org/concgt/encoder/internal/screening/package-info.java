/** The {@code screening} design, for readings and for many hits. */
@NullMarked
package org.concgt.encoder.internal.screening;

import org.jspecify.annotations.NullMarked;
