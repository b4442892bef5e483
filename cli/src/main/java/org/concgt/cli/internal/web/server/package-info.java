/**
 * HTTP on the loopback address: the guards that every request passes, its fields, and the replies
 * and templates that answer it. It knows nothing of experiments.
 */
@NullMarked
package org.concgt.cli.internal.web.server;

import org.jspecify.annotations.NullMarked;
