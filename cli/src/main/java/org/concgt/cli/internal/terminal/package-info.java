/** How commands speak: text, tables, JSON, progress and exit codes. */
@NullMarked
package org.concgt.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
