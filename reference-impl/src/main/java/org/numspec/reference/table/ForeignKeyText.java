package org.numspec.reference.table;

import java.util.List;
import org.numspec.reference.column.Quoting;
import org.numspec.reference.release.DefinitionTrait;
import org.numspec.reference.settings.Context;
import org.numspec.reference.syntax.Element;
import org.numspec.reference.util.Lists;

/** How definitions and messages write a foreign key. */
public final class ForeignKeyText {
  private ForeignKeyText() {}

  public static String of(Context context, Element.ForeignKey key) {
    return "CONSTRAINT "
        + Quoting.name(context, key.name())
        + " FOREIGN KEY "
        + names(context, key.columns())
        + " REFERENCES "
        + Quoting.name(context, key.parent())
        + " "
        + names(context, key.parentColumns())
        + action(context, "DELETE", key.onDelete())
        + action(context, "UPDATE", key.onUpdate());
  }

  /** With the table that has it. */
  public static String inMessage(Context context, Layout child, Element.ForeignKey key) {
    return table(context, child.name()) + ", " + of(context, key);
  }

  /** As error 1701 writes it. */
  public static String inTruncation(Context context, Layout child, Element.ForeignKey key) {
    String start =
        table(context, child.name()) + ", CONSTRAINT " + Quoting.name(context, key.name());
    return context.has(DefinitionTrait.ENGINE_KEEPS_FOREIGN_KEYS)
        ? start
            + " FOREIGN KEY "
            + names(context, key.columns())
            + " REFERENCES "
            + table(context, key.parent())
            + " "
            + names(context, key.parentColumns())
        : start;
  }

  private static String table(Context context, String name) {
    return Quoting.name(context, Schema.NAME) + "." + Quoting.name(context, name);
  }

  private static String names(Context context, List<String> names) {
    return "(" + String.join(", ", Lists.map(names, name -> Quoting.name(context, name))) + ")";
  }

  private static String action(Context context, String event, Element.Action action) {
    Element.Action usual =
        context.has(DefinitionTrait.ENGINE_KEEPS_FOREIGN_KEYS)
            ? Element.Action.RESTRICT
            : Element.Action.NO_ACTION;
    return action == usual || action == Element.Action.UNSTATED
        ? ""
        : " ON " + event + " " + action.name().replace('_', ' ');
  }
}
