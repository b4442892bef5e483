/** Long work in the background, with its progress and a way to cancel it. */
@NullMarked
package org.concgt.cli.internal.web.work;

import org.jspecify.annotations.NullMarked;
