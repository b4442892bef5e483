package org.concgt.lab;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The files of a round that the lab works with.
 *
 * @param pools the list of the pools, unless it would have over ten million rows
 * @param layout the wells of the pools, if the round stands on plates
 * @param template a results file to fill in, if the round stands on plates
 * @param results where the results belong, whether or not there are any yet
 */
public record RoundFiles(
    Optional<Path> pools, Optional<Path> layout, Optional<Path> template, Path results) {}
