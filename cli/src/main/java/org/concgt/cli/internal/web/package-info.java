/**
 * The serve command, and the table of addresses that ties the server to the screens. The page plans
 * and decodes nothing: it calls the same entries as the commands, on the same folders.
 */
@NullMarked
package org.concgt.cli.internal.web;

import org.jspecify.annotations.NullMarked;
