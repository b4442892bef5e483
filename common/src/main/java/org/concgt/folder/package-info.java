/** The experiment folder and its versioned formats, which docs/formats.md describes. */
@NullMarked
package org.concgt.folder;

import org.jspecify.annotations.NullMarked;
