/**
 * What the encoder and the decoder must agree on: the prior over rules, the logic of rules, and
 * when a result or a set counts as settled.
 */
@NullMarked
package org.concgt.internal.design;

import org.jspecify.annotations.NullMarked;
