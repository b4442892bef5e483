/** What a user chooses when a round is exported: the format, the volumes and the labware. */
@NullMarked
package org.concgt.encoder.export;

import org.jspecify.annotations.NullMarked;
