/**
 * What stands between the system and a command: the encodings of the standard streams, and paths
 * that the locale cannot express.
 */
@NullMarked
package org.concgt.cli.internal.launch;

import org.jspecify.annotations.NullMarked;
