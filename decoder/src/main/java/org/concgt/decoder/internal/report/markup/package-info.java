/** HTML and SVG elements whose texts are always escaped. */
@NullMarked
package org.concgt.decoder.internal.report.markup;

import org.jspecify.annotations.NullMarked;
