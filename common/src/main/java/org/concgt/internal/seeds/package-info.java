/** The one source of chance that no seed fixes: the seed itself, where the user gives none. */
@NullMarked
package org.concgt.internal.seeds;

import org.jspecify.annotations.NullMarked;
