/** What the report shows of a screen: its effects, and how well they explain the readings. */
@NullMarked
package org.concgt.decoder.internal.report.effects;

import org.jspecify.annotations.NullMarked;
