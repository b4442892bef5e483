package org.concgt.oracle;

import java.nio.file.Path;
import java.util.Optional;
import org.concgt.lab.Readings;
import org.concgt.model.Experiment;
import org.concgt.model.TestedRound;

/**
 * A simulated round, and where it was written.
 *
 * @param simulator the hidden sets, the error rates and the seed
 * @param file the round's results, or the plate reader's export if one was asked for
 * @param truthFile where the hidden sets and the seed are kept for later rounds
 * @param threshold what the export must be decoded with, if its plates lack the controls to set one
 */
public record Simulation(
    Experiment experiment,
    Simulator simulator,
    TestedRound tested,
    Path file,
    Path truthFile,
    Optional<Readings.Threshold> threshold) {}
