/**
 * The check that a program written against a release keeps working. Each kind of promise has a
 * class that lists it for the build on the class path, and {@code CompatibilityTest} compares those
 * listings with the ones that the releases left under {@code src/test/resources/releases}.
 */
package org.concgt.cli.compatibility;
