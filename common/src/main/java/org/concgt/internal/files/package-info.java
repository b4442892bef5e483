/** The files that users bring: items, results, and plans made elsewhere. */
@NullMarked
package org.concgt.internal.files;

import org.jspecify.annotations.NullMarked;
