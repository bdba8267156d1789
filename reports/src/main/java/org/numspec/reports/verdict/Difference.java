package org.numspec.reports.verdict;

/**
 * One part in which two answers differ, each side as {@link AnswerText} writes it.
 *
 * @param statement the index of the observation; 0 where single answers were compared
 */
public record Difference(int statement, Part part, String left, String right) {}
