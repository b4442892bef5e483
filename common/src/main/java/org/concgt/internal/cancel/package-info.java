/** Stopping long work that nobody waits for any more. */
@NullMarked
package org.concgt.internal.cancel;

import org.jspecify.annotations.NullMarked;
