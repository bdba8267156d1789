package org.numspec.reference.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.numspec.reference.diagnostics.UnsupportedSql;
import org.numspec.reference.syntax.Program;
import org.numspec.reference.util.Lists;

/** The schema's triggers, routines and events. None is ever run. */
public final class Programs {
  private final List<Program> all = new ArrayList<>();

  /** Only the names of triggers tell upper from lower case. */
  public Optional<Program> named(Program.Sort sort, String name) {
    return all.stream()
        .filter(program -> program.sort() == sort)
        .filter(
            program ->
                sort == Program.Sort.TRIGGER
                    ? program.name().equals(name)
                    : program.name().equalsIgnoreCase(name))
        .findFirst();
  }

  public void add(Program program) {
    all.add(program);
  }

  public void remove(Program program) {
    all.remove(program);
  }

  public List<Program> triggersOn(String table) {
    return Lists.filter(all, program -> program.table().equals(table));
  }

  /** Refuses a statement that would fire a trigger by this event. */
  public void checkSilent(Layout table, String event) {
    for (Program trigger : triggersOn(table.name())) {
      if (trigger.event().equals(event) && !table.details().temporary()) {
        throw new UnsupportedSql("a statement that fires the trigger " + trigger.name());
      }
    }
  }

  /** Each word in the triggers on this table, and in the routines of this name. */
  Set<String> wordsBehind(String name) {
    Set<String> words = new HashSet<>();
    for (Program program : all) {
      if (program.table().equals(name) || program.name().equalsIgnoreCase(name)) {
        words.addAll(program.words());
      }
    }
    return words;
  }
}
