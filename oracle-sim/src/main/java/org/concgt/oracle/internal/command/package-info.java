/**
 * A user's command as the test: how it is given a pool, how its runs become results, and the folder
 * that lets a search resume.
 */
@NullMarked
package org.concgt.oracle.internal.command;

import org.jspecify.annotations.NullMarked;
