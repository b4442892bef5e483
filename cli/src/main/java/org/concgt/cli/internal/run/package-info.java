/** The command that searches with a program as the test. */
@NullMarked
package org.concgt.cli.internal.run;

import org.jspecify.annotations.NullMarked;
