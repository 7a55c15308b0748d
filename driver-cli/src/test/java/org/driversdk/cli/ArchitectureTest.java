package org.driversdk.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
          "cli",
          "vocab model normalize oai didl openaire platforms validate picocli org.apache.commons.csv org.eclipse.jetty org.sqlite");

  private static final Map<String, String> MAY_USE_INTERNAL =
      Map.of(
          "didl",
          "DcReader FoundFiles Fragment FoundNames FundingReference Label Source Tags",
          "openaire",
          "FoundFiles FoundNames FundingReference Label Source Tags",
          "platforms",
          "DataFile DcReader Decoding FoundFiles FoundNames InputFiles Label LinkedFiles OaiSyntax ResourceReader Source Spool TreeNode WrittenTexts",
          "validate",
          "Client DataFile Descriptors DidlNames Envelope HarvestSettings InputFault InputFiles Delivery InOrder Page",
          "cli",
          "AtomicFile Claim Client Decoding Delivery Escape Fingerprints InOrder OaiSyntax Spool Uris");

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

  @Test
  void aNormalizersUserGetsNoXml() {
    assertThat(
            Stream.of("vocab", "model", "normalize")
                .flatMap(ArchitectureTest::usedBy)
                .map(JavaClass::getName))
        .noneMatch(name -> name.matches("(javax|jakarta|org)\\.(xml|w3c)\\..*"));
  }

  @Test
  void anotherModulesInternalsAreUsedOnlyWhereTheManualSaysWhy() {
    MAY_USE_INTERNAL.forEach(
        (module, allowed) ->
            assertThat(
                    usedBy(module)
                        .filter(
                            used -> used.getPackageName().matches("org\\.driversdk\\..*internal.*"))
                        .map(JavaClass::getSimpleName))
                .as(module)
                .isSubsetOf(allowed.split(" ", 0)));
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
