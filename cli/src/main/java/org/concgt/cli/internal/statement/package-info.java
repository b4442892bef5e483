/** From the values that a user states to an experiment, whatever they were typed into. */
@NullMarked
package org.concgt.cli.internal.statement;

import org.jspecify.annotations.NullMarked;
