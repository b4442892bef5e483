package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * Items that are tested together.
 *
 * @param name unique across the rounds of an experiment, whatever the letter case
 */
public record Pool(String name, Role role, Contents contents) {
  public Pool {
    checkArgument(contents.expectedSize() > 0, "pool %s is empty", name);
  }
}
