/**
 * Designs that take many small rounds, each chosen from the results before it: the paper's two, and
 * the sequential design.
 */
@NullMarked
package org.concgt.encoder.internal.adaptive;

import org.jspecify.annotations.NullMarked;
