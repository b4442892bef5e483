/**
 * Gives each column and row of a table its role, and refuses a table whose unused parts could
 * change its meaning.
 */
@NullMarked
package org.concgt.internal.roles;

import org.jspecify.annotations.NullMarked;
