package org.numspec.reference.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.numspec.reference.diagnostics.Condition;
import org.numspec.reference.diagnostics.TableCondition;
import org.numspec.reference.settings.Context;

/** The session's open transaction, or with autocommit its current statement, and how to undo it. */
public final class Transaction {
  private final List<Runnable> undo = new ArrayList<>();
  private final List<Runnable> undoIfAbandoned = new ArrayList<>();
  private final List<Savepoint> savepoints = new ArrayList<>();
  private final Set<Condition> irrevocable =
      new TreeSet<>(Comparator.comparingInt(Condition::code));
  private final EngineMix engineMix = new EngineMix();
  private int statementStart;
  private boolean autocommit = true;
  private boolean begun;
  private boolean readOnly;
  private boolean commitDue;

  private record Savepoint(String name, int changes) {}

  EngineMix engineMix() {
    return engineMix;
  }

  /** Whether changes wait for a COMMIT. */
  public boolean isOpen() {
    return begun || !autocommit;
  }

  public void checkWritable() {
    if (readOnly) {
      throw TableCondition.READ_ONLY.error();
    }
  }

  public void begin(boolean onlyReads) {
    commit();
    begun = true;
    readOnly = onlyReads;
  }

  public void commit() {
    undo.clear();
    savepoints.clear();
    irrevocable.clear();
    engineMix.reset();
    statementStart = 0;
    begun = false;
    readOnly = false;
    commitDue = false;
  }

  /** COMMIT or ROLLBACK. */
  public void end(Context context, boolean commits, boolean chained) {
    boolean onlyReads = readOnly;
    if (!commits) {
      rollBack(context, 0);
    }
    commit();
    if (chained) {
      begin(onlyReads);
    }
  }

  /** The commit waits for the statement's end, as an unsupported one commits nothing. */
  void commitImplicitly() {
    commitDue = true;
  }

  public void setSavepoint(String name) {
    savepoints.removeIf(savepoint -> savepoint.name().equalsIgnoreCase(name));
    savepoints.add(new Savepoint(name, undo.size()));
  }

  public void rollBackTo(Context context, String name) {
    int index = savepoint(name);
    rollBack(context, savepoints.get(index).changes());
    savepoints.subList(index + 1, savepoints.size()).clear();
  }

  public void release(String name) {
    savepoints.subList(savepoint(name), savepoints.size()).clear();
  }

  private int savepoint(String name) {
    return IntStream.range(0, savepoints.size())
        .filter(index -> savepoints.get(index).name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> TableCondition.DOES_NOT_EXIST.error("SAVEPOINT", name));
  }

  private void rollBack(Context context, int kept) {
    run(undo, kept);
    irrevocable.forEach(context::warn);
  }

  void changed(Engine engine, Runnable reversal) {
    if (engine.isTransactional()) {
      undo.add(reversal);
    } else {
      ifAbandoned(reversal);
      cannotRollBack(TableCondition.NOT_ROLLED_BACK);
    }
  }

  /** A ROLLBACK will have to raise this warning. */
  public void cannotRollBack(Condition warning) {
    if (irrevocable.add(warning)) {
      ifAbandoned(() -> irrevocable.remove(warning));
    }
  }

  /** For a change that stays, unless its statement turns out to be unsupported. */
  void ifAbandoned(Runnable reversal) {
    undoIfAbandoned.add(reversal);
  }

  /** Takes back what a failed statement did to transactional tables. */
  public void rollBackStatement(Context context) {
    run(undo, statementStart);
    // Alone and with InnoDB among its tables, it is a whole transaction that is rolled back.
    if (!isOpen() && engineMix.isCommitDue()) {
      irrevocable.forEach(context::warn);
    }
  }

  void abandonStatement() {
    run(undo, statementStart);
    run(undoIfAbandoned, 0);
    commitDue = false;
  }

  void endStatement(boolean autocommitNow) {
    undoIfAbandoned.clear();
    if (commitDue || autocommitNow && !autocommit) {
      commit();
    }
    autocommit = autocommitNow;
    engineMix.endStatement(isOpen());
    if (!isOpen()) {
      undo.clear();
      savepoints.clear();
      irrevocable.clear();
    }
    statementStart = undo.size();
  }

  private static void run(List<Runnable> reversals, int kept) {
    while (reversals.size() > kept) {
      reversals.remove(reversals.size() - 1).run();
    }
  }
}
