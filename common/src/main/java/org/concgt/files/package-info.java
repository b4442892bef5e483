/** The files that users bring: items, results, and plans made elsewhere. */
@NullMarked
package org.concgt.files;

import org.jspecify.annotations.NullMarked;
