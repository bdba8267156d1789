package org.numspec.reports.diagnosis;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.numspec.reports.text.Text;

/** Puts a suspect into the words of whoever will fix it. */
final class CauseNames {
  private static final int LONGEST_RULE = 200;

  private CauseNames() {}

  static String of(Suspect suspect, Background background) {
    Subject subject = suspect.subject();
    if (subject == null) {
      return suspect.sign() + place(suspect.exhibits(), background);
    }
    List<Exhibit> typical = typical(suspect);
    Harm harm = typical.get(0).harm;
    Optional<String> own = Circumstance.name(subject, harm);
    if (own.isPresent()) {
      return own.get() + place(suspect.exhibits(), background);
    }
    List<Exhibit> signed = commonest(typical, CauseNames::firstProof);
    if (signed.size() >= 0.6 * suspect.exhibits().size()
        && !firstProof(signed.get(0)).isEmpty()
        && !subject.stated()) {
      return firstProof(signed.get(0)) + " (" + uncapitalised(subject.words()) + ")";
    }
    if (subject.stated()) {
      return brokenRule(harm, subject);
    }
    if (typical.size() * 2 < suspect.exhibits().size()) {
      return subject.words() + " does not work as in MySQL";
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
    String verb =
        switch (harm) {
          case CRASH -> "Crashes on";
          case REFUSAL -> "Refuses the SQL of";
          default -> "Breaks";
        };
    return verb
        + (rule.kind() == Subject.Kind.SCENARIO ? " the scenario: " : " the rule: ")
        + sentence(rule.words());
  }

  static String sentence(String words) {
    return Text.brief(words, LONGEST_RULE).strip().replaceFirst("\\.$", "");
  }

  /** Where all the exhibits share a construct that few scenarios use, the fault lies there. */
  private static String place(List<Exhibit> exhibits, Background background) {
    if (exhibits.size() < 3) {
      return "";
    }
    Harm harm = exhibits.get(0).harm;
    return exhibits.get(0).subjects.stream()
        .filter(subject -> subject.kind() == Subject.Kind.CONSTRUCT)
        .filter(subject -> background.free(harm, subject) * 12 < background.free(harm))
        .filter(subject -> exhibits.stream().allMatch(each -> each.subjects.contains(subject)))
        .min(Comparator.comparingInt(subject -> background.free(harm, subject)))
        .map(subject -> " (" + uncapitalised(subject.words()) + ")")
        .orElse("");
  }

  private static String firstProof(Exhibit exhibit) {
    return exhibit.signs.stream().filter(Sign::proven).map(Sign::name).findFirst().orElse("");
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
