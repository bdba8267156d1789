package org.numspec.reference.statement.definition;

import org.numspec.reference.diagnostics.Result;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Control;
import org.numspec.reference.syntax.Definition;
import org.numspec.reference.table.Schema;
import org.numspec.reference.util.Lists;

/** Runs the statements that define and describe tables, and those that control their use. */
public final class Definitions {
  private Definitions() {}

  public static Result run(Context context, Schema schema, Definition definition) {
    if (definition instanceof Definition.ShowColumns show) {
      schema.engineMix().commitAfterStatement();
      return Show.columns(context, schema.open(show.table(), false).layout());
    }
    if (definition instanceof Definition.ShowCreateTable show) {
      return Show.createTable(context, schema.open(show.table(), false));
    }
    if (definition instanceof Definition.Analyze analyze) {
      if (!Lists.all(analyze.tables(), name -> schema.has(name) && schema.locks().isEmpty())) {
        throw new UnsupportedSql("ANALYZE of what is not a table, or with tables locked");
      }
      schema.commitImplicitly();
      return Show.analysis(Lists.map(analyze.tables(), name -> schema.open(name, false).layout()));
    }
    long affected = 0;
    if (definition instanceof Control control) {
      Controls.run(context, schema, control);
    } else if (!(definition instanceof Definition.SetSchema use && use.verb().equals("USE"))) {
      if (!isTemporary(definition)) {
        schema.transaction().checkWritable();
        schema.commitImplicitly();
      }
      schema.engineMix().commitAfterStatement();
      affected = define(context, schema, definition);
    }
    return new Result.Done(affected, context.diagnostics().raised());
  }

  private static boolean isTemporary(Definition definition) {
    return definition instanceof Definition.CreateTable create && create.table().temporary()
        || definition instanceof Definition.CreateLike like && like.table().temporary()
        || definition instanceof Definition.DropTable drop && drop.temporary();
  }

  private static long define(Context context, Schema schema, Definition definition) {
    if (definition instanceof Definition.CreateTable create) {
      return new Creation(context, schema, create.table()).create(create);
    } else if (definition instanceof Definition.AlterTable alter) {
      return new Alteration(context, schema, alter).run();
    } else if (definition instanceof Definition.SetSchema set) {
      return setSchema(context, schema, set);
    } else if (definition instanceof Definition.CreateLike like) {
      new Creation(context, schema, like.table()).copy(like.model());
    } else if (definition instanceof Definition.DropTable drop) {
      Removal.drop(context, schema, drop);
    } else if (definition instanceof Definition.Truncate truncate) {
      Removal.truncate(context, schema, truncate.table());
    } else if (definition instanceof Definition.RenameTables rename) {
      Removal.renameAll(context, schema, rename.names());
    } else if (definition instanceof Definition.CreateProgram create) {
      ProgramDefinitions.create(context, schema, create);
    } else {
      ProgramDefinitions.drop(context, schema, (Definition.DropProgram) definition);
    }
    return 0;
  }

  private static long setSchema(Context context, Schema schema, Definition.SetSchema set) {
    if (set.verb().equals("ALTER")) {
      schema.setCollation(set.charset().resolve(context, schema.collation(context)));
    } else if (set.ifNotExists()) {
      context.diagnostics().note(TableCondition.SCHEMA_EXISTS, Schema.NAME);
    } else {
      throw TableCondition.SCHEMA_EXISTS.error(Schema.NAME);
    }
    return 1;
  }
}
