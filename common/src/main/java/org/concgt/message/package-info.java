/** What the library tells a user, as values that each front end puts into its own words. */
@NullMarked
package org.concgt.message;

import org.jspecify.annotations.NullMarked;
