/** What produces results: hidden sets with or without noise, or a user's command. */
@NullMarked
package org.concgt.oracle;

import org.jspecify.annotations.NullMarked;
