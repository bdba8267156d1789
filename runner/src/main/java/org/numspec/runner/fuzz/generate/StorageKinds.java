package org.numspec.runner.fuzz.generate;

import java.util.List;

/** The wide kinds of case about defining tables and storing values. */
final class StorageKinds {
  static final List<CaseKind> ALL =
      List.of(
          new CaseKind("into-text", 25, dice -> new TextCases(dice).intoText()),
          new CaseKind("out-of-text", 25, dice -> new TextCases(dice).outOfText()),
          new CaseKind("create-select", 30, dice -> new DefinitionCases(dice).createSelect()),
          new CaseKind("reshape", 20, dice -> new DefinitionCases(dice).reshape()),
          new CaseKind("formula", 25, dice -> new DefinitionCases(dice).formula()),
          new CaseKind("upsert", 25, dice -> new WriteCases(dice).upsert()),
          new CaseKind("transaction", 10, dice -> new WriteCases(dice).transaction()),
          new CaseKind("foreign-key", 10, dice -> new WriteCases(dice).foreignKey()));

  private StorageKinds() {}
}
