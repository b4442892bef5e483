/** The volumes and labware that an experiment's folder keeps, and what its rounds have drawn. */
@NullMarked
package org.concgt.encoder.internal.bench;

import org.jspecify.annotations.NullMarked;
