/**
 * The values that pass between an experiment and the lab: the files of a round, what stands in its
 * wells, what was read from them, and how to read a table that the lab brings.
 */
@NullMarked
package org.concgt.lab;

import org.jspecify.annotations.NullMarked;
