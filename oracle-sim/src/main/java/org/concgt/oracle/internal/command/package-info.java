/**
 * A command or a person as the test: which names a pool stands for, how runs become results, and
 * the folder that lets a search resume.
 */
@NullMarked
package org.concgt.oracle.internal.command;

import org.jspecify.annotations.NullMarked;
