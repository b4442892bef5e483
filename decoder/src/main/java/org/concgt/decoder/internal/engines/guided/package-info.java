/**
 * Decoding of whole rules by their posterior, for unknown sizes, several causes and inhibitors. The
 * same search, with the user's statements put in question, explains results that fit no stated
 * rule.
 */
@NullMarked
package org.concgt.decoder.internal.engines.guided;

import org.jspecify.annotations.NullMarked;
