/**
 * The commands that price, simulate and time designs without a folder: compare, evaluate and bench.
 */
@NullMarked
package org.concgt.cli.internal.measuring;

import org.jspecify.annotations.NullMarked;
