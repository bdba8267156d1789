package org.numspec.reports.model;

/**
 * What a {@code @bug} scenario says that MySQL should have answered.
 *
 * @param statement the index of the observation that it speaks of
 * @param given whether the target answered so
 */
public record RightAnswer(int statement, String text, boolean given) {}
