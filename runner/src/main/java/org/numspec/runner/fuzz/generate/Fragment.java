package org.numspec.runner.fuzz.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of generated SQL that keeps its structure, so that it can be made smaller. */
public sealed interface Fragment {
  String sql();

  default List<Fragment> children() {
    return List.of();
  }

  default Fragment withChildren(List<Fragment> children) {
    return this;
  }

  /** What could stand in this fragment's place, boldest first. */
  default List<Fragment> replacements() {
    return List.of();
  }

  /** The name of the piece of SQL that this is, by which causes are told apart; may be empty. */
  default String construct() {
    return "";
  }

  /** This fragment and everything in it. */
  default Stream<Fragment> walk() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(Fragment::walk));
  }

  /** Fixed text in which each {@code _?} stands for the next child. */
  static Fragment phrase(String template, Fragment... children) {
    return new Phrase("", template, List.of(children));
  }

  static Fragment named(String construct, String template, Fragment... children) {
    return new Phrase(construct, template, List.of(children));
  }

  /** A clause that is there or not, and that shrinking may drop. */
  static Fragment optional(boolean present, Fragment clause) {
    return new Series("", present ? List.of(clause) : List.of(), 0);
  }

  /** An optional keyword, with a space before it. */
  static Fragment keyword(boolean present, String keyword) {
    return optional(present, named(keyword, " " + keyword));
  }

  static Fragment commas(List<Fragment> items) {
    return new Series(", ", items, 1);
  }

  private static String fill(String template, List<String> values) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (String value : values) {
      int hole = template.indexOf("_?", from);
      text.append(template, from, hole).append(value);
      from = hole + 2;
    }
    return text.append(template, from, template.length()).toString();
  }

  /** See {@link #phrase}. */
  record Phrase(String construct, String template, List<Fragment> children) implements Fragment {
    @Override
    public String sql() {
      return fill(template, children.stream().map(Fragment::sql).toList());
    }

    @Override
    public Fragment withChildren(List<Fragment> others) {
      return new Phrase(construct, template, others);
    }
  }

  /** An operator or function, which shrinks to one of its operands or to a constant. */
  record Operation(String construct, String template, List<Fragment> children, boolean operator)
      implements Fragment {
    @Override
    public String sql() {
      return fill(template, children.stream().map(this::operandSql).toList());
    }

    private String operandSql(Fragment operand) {
      String sql = operand.sql();
      boolean loose = operand instanceof Operation inner && inner.operator();
      boolean twoSigns = children.size() == 1 && sql.startsWith("-");
      return operator && (loose || twoSigns) ? "(" + sql + ")" : sql;
    }

    @Override
    public Fragment withChildren(List<Fragment> others) {
      return new Operation(construct, template, others, operator);
    }

    @Override
    public List<Fragment> replacements() {
      return Stream.concat(children.stream(), Literal.PLAIN.stream().map(Literal::new)).toList();
    }
  }

  /** A list that may lose items until {@code fewest} are left. */
  record Series(String separator, List<Fragment> children, int fewest) implements Fragment {
    @Override
    public String sql() {
      return children.stream().map(Fragment::sql).collect(Collectors.joining(separator));
    }

    @Override
    public Fragment withChildren(List<Fragment> others) {
      return new Series(separator, others, fewest);
    }

    @Override
    public List<Fragment> replacements() {
      List<Fragment> shorter = new ArrayList<>();
      for (int i = children.size() - 1; i >= 0 && children.size() > fewest; i--) {
        List<Fragment> rest = new ArrayList<>(children);
        rest.remove(i);
        shorter.add(withChildren(rest));
      }
      return shorter;
    }
  }

  /** A fragment with plainer stand-ins, such as INT for any column type. */
  record Replaceable(Fragment content, List<Fragment> replacements) implements Fragment {
    @Override
    public String sql() {
      return content.sql();
    }

    @Override
    public List<Fragment> children() {
      return List.of(content);
    }

    @Override
    public Fragment withChildren(List<Fragment> others) {
      return new Replaceable(others.get(0), replacements);
    }
  }

  /** A list item that belongs to a column. The items of a column are dropped all at once. */
  record OfColumn(String column, Fragment content) implements Fragment {
    @Override
    public String sql() {
      return content.sql();
    }

    @Override
    public List<Fragment> children() {
      return List.of(content);
    }

    @Override
    public Fragment withChildren(List<Fragment> others) {
      return new OfColumn(column, others.get(0));
    }
  }

  /** A constant, or a column's name, which shrinks to a plain constant or to fewer digits. */
  record Literal(String sql) implements Fragment {
    private static final List<String> PLAIN = List.of("0", "1", "-1", "NULL", "0.5", "1e0", "'1'");
    private static final Pattern DIGITS = Pattern.compile("[0-9]{2,}");

    @Override
    public List<Fragment> replacements() {
      List<String> plainer = new ArrayList<>(PLAIN);
      if (sql.startsWith("-")) {
        plainer.add(sql.substring(1));
      }
      // x'..' needs its digits in pairs.
      for (Matcher run = DIGITS.matcher(sql); !sql.startsWith("x'") && run.find(); ) {
        for (int kept : new int[] {1, run.group().length() / 2, run.group().length() - 1}) {
          plainer.add(sql.substring(0, run.start() + kept) + sql.substring(run.end()));
        }
      }
      return plainer.stream().distinct().<Fragment>map(Literal::new).toList();
    }

    @Override
    public String construct() {
      if (sql.startsWith("'") || sql.startsWith("\"")) {
        return "string";
      }
      if (sql.matches("0[xb].*|[xb]'.*")) {
        return "hex or bit literal";
      }
      return sql.matches("[-.0-9]+[eE].*") ? "double" : "";
    }
  }
}
