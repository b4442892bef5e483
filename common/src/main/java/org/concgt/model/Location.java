package org.concgt.model;

/** A well of a named plate. */
public record Location(String plate, Well well) {}
