package org.numspec.reports.model;

/**
 * How a scenario broke its target: the target hung up, timed out or threw.
 *
 * @param sql the statement that got no answer; empty if the session broke outside any statement
 */
public record Breakage(String sql) {}
