/** The measurements behind {@code concgt bench} and {@code concgt import}. */
@NullMarked
package org.concgt.bench.internal;

import org.jspecify.annotations.NullMarked;
