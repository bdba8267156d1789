package org.numspec.runner.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.docstring.DocString;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.numspec.reports.text.Text;
import org.numspec.runner.input.Spelling;

/** The steps that {@link StepDefinitions} defines, for telling users what they can write. */
public final class Vocabulary {
  private static final int LONGEST_QUOTED = 120;
  private static final Pattern QUOTED = Pattern.compile("\".*\"|'.*'", Pattern.DOTALL);
  private static final Pattern NUMBER = Pattern.compile("\\b[0-9]+\\b");
  private static final Map<String, Method> DEFINITIONS = new TreeMap<>();
  private static final Map<String, String> FORMS_BY_SHAPE = new TreeMap<>();

  static {
    for (Method method : StepDefinitions.class.getMethods()) {
      List.of(method.getAnnotationsByType(Given.class)).forEach(it -> define(it.value(), method));
      List.of(method.getAnnotationsByType(When.class)).forEach(it -> define(it.value(), method));
      List.of(method.getAnnotationsByType(Then.class)).forEach(it -> define(it.value(), method));
    }
  }

  private static final Pattern ANY_STEP = anyStep();

  private Vocabulary() {}

  /** Whether Cucumber will find a definition for a step. */
  static boolean matches(String step) {
    return ANY_STEP.matcher(step).matches();
  }

  /** The Cucumber expression of each step. */
  public static List<String> patterns() {
    return List.copyOf(DEFINITIONS.keySet());
  }

  /** A step as the manual writes it. */
  static String form(String pattern) {
    return pattern
        .replace("{text}", "\"TEXT\"")
        .replace("{name}", "\"NAME\"")
        .replace("{number}", "N")
        .replace("\\({sqlstate})", "(SQLSTATE)")
        .replace("(s)", "s");
  }

  static boolean defines(String step) {
    return FORMS_BY_SHAPE.containsKey(shape(step));
  }

  static String explainUndefined(String step) {
    long quotes = step.replace("\\\"", "").chars().filter(c -> c == '"').count();
    String closed = shape(quotes % 2 == 0 ? step : step + '"');
    String nearest = FORMS_BY_SHAPE.get(Spelling.nearest(closed, FORMS_BY_SHAPE.keySet()));
    return "undefined step '%s'; %sthe nearest is '%s'"
        .formatted(
            Text.brief(step, LONGEST_QUOTED),
            quotes % 2 == 0 ? "" : "a quote is never closed; ",
            nearest);
  }

  /** Why Cucumber could not call a definition that matched. */
  static String explainArgument(String pattern) {
    Method definition = DEFINITIONS.get(pattern);
    List<Class<?>> takes = definition == null ? List.of() : List.of(definition.getParameterTypes());
    if (takes.contains(DataTable.class)) {
      return "this step needs a table below it";
    }
    return takes.contains(DocString.class)
        ? "this step needs a doc string (between lines of \"\"\") below it"
        : "this step takes no table or doc string";
  }

  private static Pattern anyStep() {
    String any = String.join("|", DEFINITIONS.keySet()).replace("(s)", "s?").replace("})", "}\\)");
    for (Method method : StepDefinitions.class.getMethods()) {
      for (ParameterType type : method.getAnnotationsByType(ParameterType.class)) {
        any = any.replace("{" + method.getName() + "}", "(?:" + type.value() + ")");
      }
    }
    return Pattern.compile(any);
  }

  private static void define(String pattern, Method method) {
    DEFINITIONS.put(pattern, method);
    String form = form(pattern);
    FORMS_BY_SHAPE.put(shape(form.replace("SQLSTATE", "N")), form);
  }

  /** A step less its arguments, whose length would otherwise drown the words that matter. */
  private static String shape(String step) {
    String named = step.replaceFirst("^(table|the file) \"[^\"]*\"", "$1 T");
    return NUMBER.matcher(QUOTED.matcher(named).replaceAll("\"\"")).replaceAll("N");
  }
}
