package org.numspec.reports.model;

/**
 * A row of the claim ledger.
 *
 * @param instead what happens instead where the claim drifts, or empty
 * @param page the file of the manual that makes the claim, or empty
 * @param fault who is wrong where it drifts: {@code manual}, {@code server}, {@code none} or empty
 */
public record Claim(
    String id,
    String section,
    String editions,
    String text,
    String instead,
    String page,
    String fault) {
  public Claim(String id, String section, String editions, String text, String instead) {
    this(id, section, editions, text, instead, "", "");
  }
}
