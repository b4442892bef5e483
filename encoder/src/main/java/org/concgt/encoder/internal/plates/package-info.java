/** What to pipette: plate layouts, and the worklists and tables that {@code export} writes. */
@NullMarked
package org.concgt.encoder.internal.plates;

import org.jspecify.annotations.NullMarked;
