/**
 * The later rounds that all designs share: retests, pools that settle what is open, and the pools
 * that confirm an answer.
 */
@NullMarked
package org.concgt.encoder.internal.followup;

import org.jspecify.annotations.NullMarked;
