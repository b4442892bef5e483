/**
 * The report: one page that gives the answer, what to do next and the method, around the sections
 * of the packages below.
 */
@NullMarked
package org.concgt.decoder.internal.report;

import org.jspecify.annotations.NullMarked;
