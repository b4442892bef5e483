/** The findings as a ranked table of all items. */
@NullMarked
package org.concgt.encoder.internal.worklists.hits;

import org.jspecify.annotations.NullMarked;
