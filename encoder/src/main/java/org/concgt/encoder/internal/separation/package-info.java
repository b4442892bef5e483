/**
 * Chooses pools on which explanations disagree. Nothing here depends on sizes, causes or
 * inhibitors, and a limit of the bench only narrows the choice.
 */
@NullMarked
package org.concgt.encoder.internal.separation;

import org.jspecify.annotations.NullMarked;
