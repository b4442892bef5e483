/** The commands that make, read and decode results: simulate, read, decode and report. */
@NullMarked
package org.concgt.cli.internal.results;

import org.jspecify.annotations.NullMarked;
