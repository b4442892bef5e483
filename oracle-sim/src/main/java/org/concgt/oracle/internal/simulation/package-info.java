/**
 * The parts of a simulation that users do not call: the sizes of the sets to draw, and the export
 * of a simulated plate reader.
 */
@NullMarked
package org.concgt.oracle.internal.simulation;

import org.jspecify.annotations.NullMarked;
