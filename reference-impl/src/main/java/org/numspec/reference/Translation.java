package org.numspec.reference;

import java.util.List;
import org.numspec.reference.diagnostics.Result;
import org.numspec.reference.release.Model;
import org.numspec.reference.settings.SentValue;
import org.numspec.reference.type.Kind;
import org.numspec.reference.util.FixedList;
import org.numspec.reference.util.Lists;

/** Between the API's types and the model's own, so that nothing inside depends on the API. */
final class Translation {
  private Translation() {}

  static Model model(Release release) {
    return Model.valueOf(release.name());
  }

  static SentValue sent(Parameter parameter) {
    return switch (parameter.type()) {
      case BIGINT -> new SentValue(Kind.INTEGER, false, parameter.text());
      case BIGINT_UNSIGNED -> new SentValue(Kind.INTEGER, true, parameter.text());
      case DECIMAL -> new SentValue(Kind.DECIMAL, false, parameter.text());
      case DOUBLE -> new SentValue(Kind.REAL, false, parameter.text());
      case VARCHAR -> new SentValue(Kind.TEXT, false, parameter.text());
      case NULL -> new SentValue(Kind.TEXT, false, null);
    };
  }

  static Outcome outcome(Result result) {
    if (result instanceof Result.Rows rows) {
      return new Outcome.Rows(columns(rows.columns()), rows.rows(), warnings(rows.warnings()));
    } else if (result instanceof Result.Done done) {
      return new Outcome.Done(done.affected(), warnings(done.warnings()));
    } else if (result instanceof Result.Failed failed) {
      return new Outcome.Failed(failed.code(), failed.sqlState(), failed.message());
    }
    return new Outcome.Unsupported(((Result.Unsupported) result).reason());
  }

  private static List<Outcome.Column> columns(List<Result.Column> columns) {
    Outcome.Column[] all = new Outcome.Column[columns.size()];
    for (int i = 0; i < all.length; i++) {
      Result.Column each = columns.get(i);
      all[i] = new Outcome.Column(each.name(), each.type(), each.width());
    }
    return FixedList.around(all);
  }

  private static List<Outcome.Warning> warnings(List<Result.Warning> warnings) {
    return warnings.isEmpty()
        ? List.of()
        : Lists.map(
            warnings, each -> new Outcome.Warning(each.level(), each.code(), each.message()));
  }
}
