/** What a simulated trial hides, and whether findings name it. */
@NullMarked
package org.concgt.bench.internal.truth;

import org.jspecify.annotations.NullMarked;
