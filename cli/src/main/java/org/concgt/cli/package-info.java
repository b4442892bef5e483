/** The concgt command: wiring and wording, no algorithm. */
@NullMarked
package org.concgt.cli;

import org.jspecify.annotations.NullMarked;
