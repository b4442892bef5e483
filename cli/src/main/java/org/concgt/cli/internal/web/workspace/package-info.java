/**
 * The served folder: its experiments, the files that were uploaded, and what the page remembers of
 * a round. Every path that the page uses comes from here, and lies within that folder.
 */
@NullMarked
package org.concgt.cli.internal.web.workspace;

import org.jspecify.annotations.NullMarked;
