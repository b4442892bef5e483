/**
 * Sizes the default design: searches for the fewest pools whose predicted success is enough, for a
 * single round or for the first of several.
 */
@NullMarked
package org.concgt.encoder.internal.sizing;

import org.jspecify.annotations.NullMarked;
