package org.numspec.runner.layout;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the tables of docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "org.numspec.";
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `((?:reference|reports|runner)(?:\\.[a-z.]+)?)` \\|[^|]*\\|$");
  private static final Set<String> STABLE_PACKAGES =
      Set.of("reference", "runner.api", "runner.junit");
  private static final Pattern STABLE_ANSWERS =
      Pattern.compile("org\\.numspec\\.reports\\.model\\.(Answer|Column|Warning)(\\$.*)?");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-test/"))
          .importPackages("org.numspec");

  private static List<String> documented() throws IOException {
    return ROW.matcher(Files.readString(Path.of("../docs/architecture.md")))
        .results()
        .map(row -> row.group(1))
        .toList();
  }

  @Test
  void everyPackageHasOneLine() throws IOException {
    assertThat(documented())
        .containsExactlyInAnyOrderElementsOf(
            CLASSES.stream().map(ArchitectureTest::packageOf).distinct().toList());
  }

  @Test
  void aPackageUsesOnlyThoseListedBeforeIt() throws IOException {
    List<String> order = documented();

    assertThat(arrows((from, to) -> order.indexOf(to) > order.indexOf(from))).isEmpty();
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.numspec.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noFormatUsesAnother() {
    String format = "reports.format.";

    assertThat(arrows((from, to) -> from.startsWith(format) && to.startsWith(format))).isEmpty();
  }

  @Test
  void theRunnerUsesOnlyTheReferencesApi() {
    assertThat(arrows((from, to) -> !from.startsWith("reference") && to.startsWith("reference.")))
        .isEmpty();
  }

  @Test
  void theStableApiShowsNothingElse() {
    List<JavaClass> api = CLASSES.stream().filter(ArchitectureTest::isStable).toList();

    assertThat(api).extracting(JavaClass::getSimpleName).contains("Conformance", "Session", "Rows");
    assertThat(api.stream().flatMap(ArchitectureTest::typesShownBy))
        .filteredOn(type -> type.getName().startsWith(ROOT) && !isStable(type))
        .isEmpty();
  }

  private static Stream<JavaClass> typesShownBy(JavaClass type) {
    return Stream.concat(
        Stream.concat(type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream()),
        type.getMembers().stream()
            .filter(ArchitectureTest::isVisible)
            .map(JavaMember::getAllInvolvedRawTypes)
            .flatMap(Set::stream));
  }

  private static boolean isStable(JavaClass type) {
    return isVisible(type)
        && (STABLE_PACKAGES.contains(packageOf(type))
            || STABLE_ANSWERS.matcher(type.getName()).matches());
  }

  private static boolean isVisible(HasModifiers part) {
    return !Collections.disjoint(
        part.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED));
  }

  /** The uses of one of our packages by another that meet the condition. */
  private static List<String> arrows(BiPredicate<String, String> condition) {
    return CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
        .filter(
            use -> {
              String from = packageOf(use.getOriginClass());
              String to = packageOf(use.getTargetClass());
              return !from.equals(to) && condition.test(from, to);
            })
        .map(Dependency::getDescription)
        .toList();
  }

  private static String packageOf(JavaClass type) {
    return type.getPackageName().substring(ROOT.length());
  }
}
