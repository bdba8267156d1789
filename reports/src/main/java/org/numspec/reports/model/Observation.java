package org.numspec.reports.model;

/** One statement and everything it returned, asserted or not. */
public record Observation(String sql, Answer answer) {}
