package org.concgt.decoder.internal.assay;

import org.concgt.model.Contents;
import org.concgt.model.Result;

/** A pool with all its readings. */
public interface Observation {
  Contents contents();

  Result result();
}
