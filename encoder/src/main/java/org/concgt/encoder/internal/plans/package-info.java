/** Reads a pooling plan that another tool made, as a list of pairs or as a matrix. */
@NullMarked
package org.concgt.encoder.internal.plans;

import org.jspecify.annotations.NullMarked;
