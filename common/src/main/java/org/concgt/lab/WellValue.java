package org.concgt.lab;

import org.concgt.model.Well;

/**
 * What an instrument's export gives for one well.
 *
 * @param plate the file's name for the plate, or else its number from 1
 * @param value a number with a decimal point, or a word as the file has it
 */
public record WellValue(String plate, Well well, String value) {}
