/**
 * What happens to any method's verdict: it is held against every result, a contradiction is
 * diagnosed, and a checker that shares no code with any search decides what may be claimed.
 */
@NullMarked
package org.concgt.decoder.internal.judge;

import org.jspecify.annotations.NullMarked;
