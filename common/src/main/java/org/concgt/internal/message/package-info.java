/** Builds messages, and puts them into words. */
@NullMarked
package org.concgt.internal.message;

import org.jspecify.annotations.NullMarked;
