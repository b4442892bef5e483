/** The wording that the commands and the report share. */
@NullMarked
package org.concgt.internal.text;

import org.jspecify.annotations.NullMarked;
