package org.numspec.runner.fuzz.shrink;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.numspec.runner.fuzz.generate.Fragment;
import org.numspec.runner.fuzz.generate.FuzzCase;

/** Makes a case as small as it can be while it still shows the same thing. */
public final class Shrinker {
  private static final Comparator<String> SMALLEST_FIRST =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private Shrinker() {}

  /** Ends when no single step gives a smaller case that passes {@code stillShows}. */
  public static FuzzCase shrink(FuzzCase start, Predicate<FuzzCase> stillShows) {
    Set<String> tried = new HashSet<>();
    FuzzCase smallest = start;
    while (true) {
      String current = smallest.text();
      Optional<FuzzCase> next =
          steps(smallest).stream()
              .filter(step -> SMALLEST_FIRST.compare(step.text(), current) < 0)
              .filter(step -> tried.add(step.text()))
              .filter(stillShows)
              .findFirst();
      if (next.isEmpty()) {
        return smallest;
      }
      smallest = next.get();
    }
  }

  private static List<FuzzCase> steps(FuzzCase from) {
    List<FuzzCase> steps = new ArrayList<>();
    List<String> columns =
        from.script()
            .walk()
            .flatMap(f -> f instanceof Fragment.OfColumn of ? Stream.of(of.column()) : Stream.of())
            .distinct()
            .toList();
    for (String column : columns.size() > 1 ? columns : List.<String>of()) {
      steps.add(
          new FuzzCase(from.kind(), without(column, from.script()), without(column, from.file())));
    }
    variants(from.script()).forEach(s -> steps.add(new FuzzCase(from.kind(), s, from.file())));
    variants(from.file()).forEach(f -> steps.add(new FuzzCase(from.kind(), from.script(), f)));
    return steps;
  }

  /** Every tree that differs from this one by one replacement, outermost first. */
  private static List<Fragment> variants(Fragment tree) {
    List<Fragment> variants = new ArrayList<>(tree.replacements());
    for (int i = 0; i < tree.children().size(); i++) {
      for (Fragment variant : variants(tree.children().get(i))) {
        List<Fragment> children = new ArrayList<>(tree.children());
        children.set(i, variant);
        variants.add(tree.withChildren(children));
      }
    }
    return variants;
  }

  private static Fragment without(String column, Fragment tree) {
    return tree.withChildren(
        tree.children().stream()
            .filter(f -> !(f instanceof Fragment.OfColumn of && of.column().equals(column)))
            .map(child -> without(column, child))
            .toList());
  }
}
