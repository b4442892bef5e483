package org.concgt.encoder;

import java.nio.file.Path;
import java.util.Optional;
import org.concgt.lab.RoundFiles;
import org.concgt.model.Round;

/**
 * A round that was just written into an experiment folder.
 *
 * @param replaced where the folder's earlier experiment was set aside, if it had one
 * @param testedByCommand whether {@code concgt run} tests the folder's pools, and not a lab
 */
public record WrittenRound(
    Round round, RoundFiles files, Optional<Path> replaced, boolean testedByCommand) {}
