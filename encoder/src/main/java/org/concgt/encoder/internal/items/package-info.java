/** Reads the items from a list of names or from a sample sheet. */
@NullMarked
package org.concgt.encoder.internal.items;

import org.jspecify.annotations.NullMarked;
