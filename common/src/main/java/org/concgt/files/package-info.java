/**
 * Opens an experiment folder for reading. The steps that write to it are in {@code FolderEncoder},
 * {@code FolderSimulator} and {@code FolderDecoder}, each in its own module.
 */
@NullMarked
package org.concgt.files;

import org.jspecify.annotations.NullMarked;
