/**
 * A class for each screen, which turns a request into calls of the modules, and their values into
 * the model of a template. What a form holds stands in the address, so that reloading and going
 * back lose nothing.
 */
@NullMarked
package org.concgt.cli.internal.web.screens;

import org.jspecify.annotations.NullMarked;
