package org.numspec.reports.model;

/** A row of SHOW WARNINGS; {@code level} is {@code Note}, {@code Warning} or {@code Error}. */
public record Warning(String level, int code, String message) {}
