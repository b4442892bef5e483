/**
 * What several screens show: plates, a plot of readings, and the messages of the modules in the
 * words of the page.
 */
@NullMarked
package org.concgt.cli.internal.web.view;

import org.jspecify.annotations.NullMarked;
