/**
 * The concgt command: its entry point, and the two commands that act on the others, demo and
 * completion. Commands parse and print; the work is done by the other modules.
 */
@NullMarked
package org.concgt.cli;

import org.jspecify.annotations.NullMarked;
