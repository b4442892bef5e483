/** Which well of which plate each pool and control gets. */
@NullMarked
package org.concgt.encoder.internal.plates;

import org.jspecify.annotations.NullMarked;
