/**
 * The experiment folder and its versioned formats, which docs/formats.md describes. Every module
 * reads and writes the folder through this package.
 */
@NullMarked
package org.concgt.internal.folder;

import org.jspecify.annotations.NullMarked;
