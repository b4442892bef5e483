/**
 * The commands that put pools into a folder or hand them to the bench: plan, import, next and
 * export.
 */
@NullMarked
package org.concgt.cli.internal.planning;

import org.jspecify.annotations.NullMarked;
