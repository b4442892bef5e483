/**
 * A user's command line: how a pool's names get into it as plain text, and how its process is
 * started and ended with all that it started.
 */
@NullMarked
package org.concgt.oracle.internal.process;

import org.jspecify.annotations.NullMarked;
