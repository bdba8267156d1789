package org.numspec.runner.fuzz.generate;

import java.util.List;

/** The wide kinds of case about defining tables and storing values. */
final class StorageKinds {
  static final List<CaseKind> ALL = List.of();

  private StorageKinds() {}
}
