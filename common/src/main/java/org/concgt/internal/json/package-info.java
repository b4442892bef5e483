/** JSON that is written the same everywhere, and read with errors that name the field. */
@NullMarked
package org.concgt.internal.json;

import org.jspecify.annotations.NullMarked;
