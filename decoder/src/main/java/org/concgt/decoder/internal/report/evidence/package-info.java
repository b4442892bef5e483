/**
 * The report's section on why to believe a rule: the pools for and against each of its items, and
 * the other rules that fit.
 */
@NullMarked
package org.concgt.decoder.internal.report.evidence;

import org.jspecify.annotations.NullMarked;
