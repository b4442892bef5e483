/** Takes results through an engine and the judge, at error rates that are stated or learnt. */
@NullMarked
package org.concgt.decoder.internal.decoding;

import org.jspecify.annotations.NullMarked;
