package org.numspec.reports.model;

/**
 * A row of the claim ledger.
 *
 * @param instead what happens instead where the claim drifts, or empty
 */
public record Claim(String id, String section, String editions, String text, String instead) {}
