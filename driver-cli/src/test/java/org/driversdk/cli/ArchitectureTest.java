package org.driversdk.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.testing.Shared;
import org.junit.jupiter.api.Test;

/** The module and package rules of docs/contributing.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  !location.matches(
                      Pattern.compile(".*/test-classes/.*|.*/(testing|examples|benchmarks)/.*")))
          .importPackages("org.driversdk");

  private static final Map<String, String> MAY_USE =
      Map.of(
          "vocab",
          "",
          "model",
          "vocab",
          "normalize",
          "vocab model org.jsoup",
          "oai",
          "vocab model com.ctc.wstx org.codehaus.stax2 org.slf4j jakarta com.sun.net.httpserver",
          "didl",
          "vocab model oai jakarta.xml.bind",
          "openaire",
          "vocab model oai",
          "platforms",
          "vocab model normalize oai didl openaire org.apache.commons.csv",
          "validate",
          "vocab model normalize oai didl openaire",
          "rioxx",
          "vocab model oai validate",
          "cli",
          "vocab model normalize oai didl openaire platforms validate picocli org.apache.commons.csv org.eclipse.jetty org.sqlite");

  private static final Pattern INTERNAL =
      Pattern.compile("org\\.driversdk\\.(\\w+)\\.internal[.a-z]*\\.([A-Z]\\w*)");

  private static String module(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }

  private static Stream<JavaClass> usedBy(String module) {
    return CLASSES.stream()
        .filter(type -> module(type).equals(module))
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .map(use -> use.getTargetClass().getBaseComponentType())
        .filter(
            used ->
                !used.isPrimitive() && !used.getName().startsWith("org.driversdk." + module + "."))
        .distinct();
  }

  @Test
  void modulesDependOnlyOnThoseAboveThem() {
    assertThat(CLASSES.stream().map(ArchitectureTest::module).distinct())
        .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
    MAY_USE.forEach(
        (module, allowed) ->
            assertThat(usedBy(module).map(used -> used.getName().replace("org.driversdk.", "")))
                .as(module)
                .allMatch(
                    name ->
                        Stream.of(
                                ("java javax org.jspecify org.w3c.dom org.xml.sax " + allowed)
                                    .split(" ", 0))
                            .anyMatch(prefix -> name.startsWith(prefix + "."))));
  }

  // A user could neither catch one by its type nor look it up. These two end in their own package.
  @Test
  void noExceptionHasAnInternalType() {
    assertThat(
            CLASSES.stream()
                .filter(type -> type.isAssignableTo(Throwable.class) && !module(type).equals("cli"))
                .filter(
                    type ->
                        type.getName().contains(".internal.")
                            || !type.getModifiers()
                                .contains(com.tngtech.archunit.core.domain.JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder("ProtocolError", "TransientFailure");
  }

  @Test
  void aNormalizersUserGetsNoXml() {
    assertThat(
            Stream.of("vocab", "model", "normalize")
                .flatMap(ArchitectureTest::usedBy)
                .map(JavaClass::getName))
        .noneMatch(name -> name.matches("(javax|jakarta|org)\\.(xml|w3c)\\..*"));
  }

  // This reads the sources, so that it also sees the modules that the command line does not use.
  @Test
  void everyModuleUsesJustThoseInternalsOfAnotherThatTheManualNames() throws IOException {
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Shared.projectRoot())) {
      for (Path file :
          files
              .filter(
                  path ->
                      Shared.projectRoot()
                          .relativize(path)
                          .toString()
                          .replace('\\', '/')
                          .matches("(?!.*/target/).*/src/main/java/org/driversdk/.*\\.java"))
              .toList()) {
        String user =
            file.toString().replace('\\', '/').replaceFirst(".*/org/driversdk/(\\w+)/.*", "$1");
        INTERNAL
            .matcher(Files.readString(file))
            .results()
            .filter(use -> !use.group(1).equals(user))
            .forEach(use -> used.add(user + " uses " + use.group(2)));
      }
    }
    Set<String> named = new TreeSet<>();
    String table =
        Files.readString(Shared.projectRoot().resolve("docs/contributing.md"))
            .split("\\| User \\| Classes \\| Why \\|\\R.*\\R", 2)[1]
            .split("\\R\\R", 2)[0];
    for (String row : table.lines().toList()) {
      String[] cells = row.replace("`", "").replace(" ", "").split("\\|", 0);
      for (String user : cells[1].split(",", 0)) {
        Stream.of(cells[2].split(",", 0)).forEach(type -> named.add(user + " uses " + type));
      }
    }
    assertThat(used).containsExactlyElementsOf(named);
  }

  @Test
  void internalPackagesHaveNoCycle() {
    slices().matching("org.driversdk.(*).internal.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("org.driversdk.cli.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theNormalizersDoNotCallBackToTheirEntryClass() {
    noClasses()
        .that()
        .resideInAPackage("org.driversdk.normalize.internal..")
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("org.driversdk.normalize.Normalize")
        .check(CLASSES);
  }

  @Test
  void noInternalTypeShowsInTheApi() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        !type.getPackageName().matches(".*\\.(internal|cli)\\b.*")
                            && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
        .isNotEmpty()
        .noneMatch(
            member ->
                member.getAllInvolvedRawTypes().stream()
                    .anyMatch(type -> type.getPackageName().contains(".internal")));
  }

  @Test
  void packagesOfWorkStaySmall() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        type.isTopLevelClass()
                            && !type.getSimpleName().equals("package-info")
                            && type.getPackageName().matches(".*\\.(internal|cli)\\b.*"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(20));
  }
}
