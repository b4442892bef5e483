/** The experiment folder and its versioned formats, which docs/formats.md describes. */
@NullMarked
package org.concgt.internal.folder;

import org.jspecify.annotations.NullMarked;
