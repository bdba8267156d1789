package org.numspec.reports.diagnosis;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.numspec.reports.model.Breakage;
import org.numspec.reports.text.Text;

/** Puts a suspect into the words of whoever will fix it. */
final class CauseNames {
  private static final int LONGEST_RULE = 200;

  private CauseNames() {}

  static String of(Suspect suspect, Background background) {
    Subject subject = suspect.subject();
    if (subject == null) {
      // A few odd results must not cost a cause the narrower name that fits all the others.
      List<Exhibit> proofs = typical(suspect);
      List<Exhibit> alike = commonest(proofs, Exhibit::firstProof);
      String name =
          alike.size() >= 0.85 * proofs.size() ? alike.get(0).firstProof() : suspect.sign();
      return placed(String.valueOf(name), suspect.exhibits(), background);
    }
    List<Exhibit> typical = typical(suspect);
    Harm harm = typical.get(0).harm;
    if (harm == Harm.CRASH) {
      return crash(typical, background);
    }
    Optional<String> own = Circumstance.name(subject, harm);
    if (own.isPresent()) {
      return placed(own.get(), suspect.exhibits(), background);
    }
    List<Exhibit> signed = commonest(typical, Exhibit::firstProof);
    if (signed.size() >= 0.6 * suspect.exhibits().size()
        && !signed.get(0).firstProof().isEmpty()
        && !subject.stated()) {
      return signed.get(0).firstProof()
          + (subject.kind() == Subject.Kind.CIRCUMSTANCE
              ? ""
              : " (" + uncapitalised(subject.words()) + ")");
    }
    if (subject.stated()) {
      return brokenRule(harm, subject);
    }
    if (typical.size() * 2 < suspect.exhibits().size()) {
      return subject.words()
          + " is not handled as in MySQL"
          + (subject.kind() == Subject.Kind.CIRCUMSTANCE
              ? place(suspect.exhibits(), background)
              : "");
    }
    if (harm == Harm.REFUSAL && subject.kind() != Subject.Kind.CIRCUMSTANCE) {
      return subject.words()
          + (background.free(harm, subject) * 20 <= typical.size()
              ? " is not supported"
              : " is refused where MySQL accepts it");
    }
    List<Exhibit> alike = commonest(typical, exhibit -> exhibit.effect);
    return subject.words()
        + " "
        + (alike.size() >= 0.6 * typical.size() ? alike.get(0).effect : Effects.of(harm));
  }

  /** The exhibits that the name is taken from. */
  static List<Exhibit> typical(Suspect suspect) {
    String sign = suspect.sign();
    return sign == null
        ? commonest(suspect.exhibits(), exhibit -> exhibit.harm)
        : suspect.exhibits().stream().filter(each -> each.proves(sign)).toList();
  }

  static String brokenRule(Harm harm, Subject rule) {
    String verb = harm == Harm.REFUSAL ? "Refuses the SQL of" : "Breaks";
    return verb
        + (rule.kind() == Subject.Kind.SCENARIO ? " the scenario: " : " the rule: ")
        + sentence(rule.words());
  }

  static String sentence(String words) {
    return Text.brief(words, LONGEST_RULE).strip().replaceFirst("\\.$", "");
  }

  private static String placed(String name, List<Exhibit> exhibits, Background background) {
    String place = place(exhibits, background);
    return name.contains(place.replaceAll("^ \\(|\\)$", "")) ? name : name + place;
  }

  /** Where all the exhibits share a construct that few scenarios use, the fault lies there. */
  private static String place(List<Exhibit> exhibits, Background background) {
    if (exhibits.size() < 3) {
      return "";
    }
    Harm harm = exhibits.get(0).harm;
    return exhibits.get(0).subjects.stream()
        .filter(
            subject ->
                subject.kind() == Subject.Kind.CONSTRUCT
                    || subject.words().startsWith("Storing") && subject.kind() == Subject.Kind.USE)
        .filter(subject -> background.free(harm, subject) * 10 < background.free(harm))
        .filter(subject -> exhibits.stream().allMatch(each -> each.subjects.contains(subject)))
        .min(Comparator.comparingInt(subject -> background.free(harm, subject)))
        .map(subject -> " (" + uncapitalised(subject.words()) + ")")
        .orElse("");
  }

  /** The statement is the best lead to a crash, with the rarest construct that they all use. */
  private static String crash(List<Exhibit> exhibits, Background background) {
    Exhibit simplest = Collections.min(exhibits, Comparator.comparingInt(each -> each.length));
    Breakage breakage = simplest.judgement.result().execution().breakage();
    if (breakage == null || breakage.sql().isEmpty()) {
      return "Breaks outside any statement";
    }
    return (simplest.effect.equals(Effects.of(Harm.CRASH)) ? "Crashes on " : "Hangs on ")
        + Text.brief(breakage.sql(), 80)
        + (exhibits.size() > 1 ? " and the like" : "")
        + simplest.subjects.stream()
            .filter(
                each ->
                    each.kind() == Subject.Kind.USE
                        || each.kind() == Subject.Kind.CONSTRUCT && exhibits.size() > 1)
            .filter(subject -> exhibits.stream().allMatch(each -> each.subjects.contains(subject)))
            .min(Comparator.comparingInt(subject -> background.free(Harm.CRASH, subject)))
            .map(subject -> " (" + uncapitalised(subject.words()) + ")")
            .orElse("");
  }

  private static String uncapitalised(String words) {
    return words.matches("(A |[A-Z][a-z]).*")
        ? Character.toLowerCase(words.charAt(0)) + words.substring(1)
        : words;
  }

  private static List<Exhibit> commonest(List<Exhibit> exhibits, Function<Exhibit, Object> by) {
    return Collections.max(
        exhibits.stream()
            .collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()))
            .values(),
        Comparator.comparingInt(List::size));
  }
}
