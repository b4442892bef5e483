/** Grants the status, from an engine's facts and from checks that share no code with any search. */
@NullMarked
package org.concgt.decoder.internal.judge;

import org.jspecify.annotations.NullMarked;
