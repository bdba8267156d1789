package org.numspec.reference.statement.definition;

import java.util.Optional;
import org.numspec.reference.diagnostics.Condition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Definition;
import org.numspec.reference.syntax.Program;
import org.numspec.reference.table.Schema;

/** CREATE and DROP of triggers, routines and events. */
final class ProgramDefinitions {
  private ProgramDefinitions() {}

  static void create(Context context, Schema schema, Definition.CreateProgram create) {
    Program program = create.program();
    if (program.sort() == Program.Sort.TRIGGER
        && schema.open(program.table(), true).layout().details().temporary()) {
      throw new UnsupportedSql("a trigger on a temporary table");
    }
    if (!program.definer().isEmpty()) {
      context.diagnostics().note(TableCondition.NO_SUCH_DEFINER, program.definer());
    }
    if (schema.programs().named(program.sort(), program.name()).isEmpty()) {
      schema.programs().add(program);
      return;
    }
    if (create.ifNotExists()) {
      throw new UnsupportedSql("IF NOT EXISTS for a " + program.sort() + " that exists");
    }
    throw switch (program.sort()) {
      case TRIGGER -> TableCondition.TRIGGER_EXISTS.error();
      case EVENT -> TableCondition.EVENT_EXISTS.error(program.name());
      default -> TableCondition.PROGRAM_EXISTS.error(program.sort(), program.name());
    };
  }

  static void drop(Context context, Schema schema, Definition.DropProgram drop) {
    Optional<Program> program = schema.programs().named(drop.sort(), drop.name());
    if (program.isPresent()) {
      schema.programs().remove(program.get());
      return;
    }
    boolean event = drop.sort() == Program.Sort.EVENT;
    Condition missing =
        drop.sort() == Program.Sort.TRIGGER
            ? TableCondition.NO_SUCH_TRIGGER
            : TableCondition.DOES_NOT_EXIST;
    Object[] arguments = {
      event ? "Event" : drop.sort(), event ? drop.name() : Schema.qualified(drop.name())
    };
    if (!drop.ifExists()) {
      throw event ? TableCondition.NO_SUCH_EVENT.error(drop.name()) : missing.error(arguments);
    }
    context.diagnostics().note(missing, arguments);
  }
}
