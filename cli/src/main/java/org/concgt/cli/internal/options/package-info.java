/** The groups of flags that several commands share, and the values that they stand for. */
@NullMarked
package org.concgt.cli.internal.options;

import org.jspecify.annotations.NullMarked;
