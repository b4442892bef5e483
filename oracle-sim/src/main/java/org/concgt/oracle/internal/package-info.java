/** A command as the test, and a simulated plate reader. */
@NullMarked
package org.concgt.oracle.internal;

import org.jspecify.annotations.NullMarked;
