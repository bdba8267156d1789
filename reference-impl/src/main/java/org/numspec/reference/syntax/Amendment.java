package org.numspec.reference.syntax;

import org.jspecify.annotations.Nullable;

/** One of the things that an ALTER TABLE does. */
public sealed interface Amendment {
  record Add(Element element) implements Amendment {}

  /** MODIFY and CHANGE. */
  record Redefine(String name, Element.OfColumn column) implements Amendment {}

  /** With no formula, DROP DEFAULT. */
  record SetDefault(String column, @Nullable Formula formula) implements Amendment {}

  record Drop(Target target, String name) implements Amendment {}

  record Rename(Target target, String name, String to) implements Amendment {}

  record Enforce(String check, boolean enforced) implements Amendment {}

  /** CONVERT TO CHARACTER SET. */
  record Convert(CharsetName charset) implements Amendment {}

  /** DISABLE KEYS and ENABLE KEYS. */
  record SwitchKeys() implements Amendment {}

  /** FORCE. */
  record Rebuild() implements Amendment {}

  /** What is dropped or renamed. */
  enum Target {
    TABLE,
    COLUMN,
    KEY,
    FOREIGN_KEY,
    CHECK,
    CONSTRAINT
  }
}
