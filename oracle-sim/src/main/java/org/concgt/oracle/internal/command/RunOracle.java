package org.concgt.oracle.internal.command;

import java.util.List;
import org.concgt.model.ItemSet;
import org.concgt.model.Result;
import org.concgt.oracle.Oracle;

/** An oracle that answers at once, and that can be asked before there is a round. */
public interface RunOracle extends Oracle {
  /** The name of the first test of all items. A repeat has a dash and its number after it. */
  String ALL = "all-items";

  /** Likewise of no items. */
  String NONE = "no-items";

  /** A pool that is in no round, and may be empty. */
  record FirstTest(String name, ItemSet pool) {}

  /** A result for each, in order. */
  List<Result> testFirst(List<FirstTest> tests);
}
