/**
 * The design for problems whose sizes, causes or inhibitors are unknown. It plans only round one;
 * the follow-up then chooses pools on which the rules that fit disagree.
 */
@NullMarked
package org.concgt.encoder.internal.guided;

import org.jspecify.annotations.NullMarked;
