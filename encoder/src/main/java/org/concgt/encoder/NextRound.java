package org.concgt.encoder;

import java.util.Optional;
import org.concgt.model.Findings;

/**
 * What follows from an experiment's last findings.
 *
 * @param written absent if the answer is confirmed, or if no pools would help
 */
public record NextRound(Findings findings, Optional<WrittenRound> written) {}
