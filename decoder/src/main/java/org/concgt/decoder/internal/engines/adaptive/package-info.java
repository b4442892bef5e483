/** Decoding by deduction and without search, for the designs that take many small rounds. */
@NullMarked
package org.concgt.decoder.internal.engines.adaptive;

import org.jspecify.annotations.NullMarked;
