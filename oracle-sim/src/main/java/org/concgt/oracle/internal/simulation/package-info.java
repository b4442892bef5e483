/** What a simulated lab hands back beside its calls. */
@NullMarked
package org.concgt.oracle.internal.simulation;

import org.jspecify.annotations.NullMarked;
