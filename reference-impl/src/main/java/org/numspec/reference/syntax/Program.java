package org.numspec.reference.syntax;

import java.util.Set;

/**
 * A trigger, routine or event. Its body is never run, nor checked.
 *
 * @param definer as messages print it, or empty for the session's own account
 * @param table the one that a trigger is on
 * @param event INSERT, UPDATE or DELETE, for a trigger
 * @param words each name in the body, so that what it may change is known
 */
public record Program(
    Sort sort, String name, String definer, String table, String event, Set<String> words) {
  /** Each sort has names of its own. */
  public enum Sort {
    TRIGGER,
    PROCEDURE,
    FUNCTION,
    EVENT
  }
}
