package org.driversdk.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.testing.Loopback;
import org.driversdk.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual and the Javadoc true. */
class DocumentationTest {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final String IMPORTS =
      Stream.of(
              "java.io",
              "java.net",
              "java.nio.file",
              "java.time",
              "java.util",
              "java.util.function",
              "java.util.stream",
              "com.fasterxml.jackson.core",
              "com.fasterxml.jackson.databind",
              "com.fasterxml.jackson.databind.module",
              "jakarta.xml.bind",
              "jakarta.xml.bind.annotation",
              "org.driversdk.vocab",
              "org.driversdk.model",
              "org.driversdk.model.ledger",
              "org.driversdk.oai.format",
              "org.driversdk.normalize",
              "org.driversdk.oai",
              "org.driversdk.oai.provider",
              "org.driversdk.oai.harvest",
              "org.driversdk.oai.jaxb",
              "org.driversdk.didl",
              "org.driversdk.didl.jaxb",
              "org.driversdk.oai.store",
              "org.driversdk.openaire",
              "org.driversdk.platforms",
              "org.driversdk.landing",
              "org.driversdk.rioxx",
              "org.driversdk.validate")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  private static List<Path> files(String pattern) throws IOException {
    try (Stream<Path> all = Files.walk(Shared.projectRoot())) {
      return all.filter(
              file ->
                  Shared.projectRoot()
                      .relativize(file)
                      .toString()
                      .replace('\\', '/')
                      .matches(pattern))
          .sorted()
          .toList();
    }
  }

  static Stream<Path> pages() throws IOException {
    return files("README\\.md|docs/.*\\.md").stream();
  }

  static Stream<Path> pagesWithJava() throws IOException {
    return pages().filter(page -> JAVA.matcher(read(page)).find());
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A page's blocks run as one method, with out, folder and baseUrl given. A line "expression; // →
   * text" is checked.
   */
  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void theJavaOnEachPageCompilesAndRuns(Path page, @TempDir Path folder) throws Exception {
    String code =
        JAVA.matcher(read(page))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    String checked =
        Pattern.compile("(?m)^(.*); +// → (.*)$")
            .matcher(code)
            .replaceAll(
                line ->
                    Matcher.quoteReplacement(
                        "org.junit.jupiter.api.Assertions.assertEquals(\""
                            + line.group(2).replace("\"", "\\\"")
                            + "\", String.valueOf("
                            + line.group(1)
                            + "));"));
    Path source =
        Files.writeString(
            folder.resolve("Page.java"),
            IMPORTS
                + "public class Page { public static void run(OutputStream out, Path folder, URI baseUrl) throws Exception {\n"
                + checked
                + "}}");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    assertThat(
            COMPILER.run(
                null,
                errors,
                errors,
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString()))
        .as(() -> errors.toString(UTF_8))
        .isZero();
    InMemorySource<DublinCore> records = new InMemorySource<>();
    records.put(
        SourceRecord.of(
            OaiHeader.of("oai:example.org:1", Instant.EPOCH).withSets(List.of("driver")),
            DublinCore.builder().add(DcElement.TITLE, "Tides").build()));
    OaiProvider provider =
        OaiProvider.builder(
                Identity.builder("R", "https://example.org/oai")
                    .adminEmail("a@example.org")
                    .build(),
                records)
            .format(OaiDc.formatAsFound(record -> record))
            .build();
    try (Loopback server = new Loopback(new OaiHttpHandler(provider));
        java.net.URLClassLoader loader =
            new java.net.URLClassLoader(
                new java.net.URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("Page")
          .getMethod("run", OutputStream.class, Path.class, URI.class)
          .invoke(
              null,
              OutputStream.nullOutputStream(),
              Files.createDirectory(folder.resolve("work")),
              server.url());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksAndNamedTestsExist(Path page) throws IOException {
    assertThat(
            Pattern.compile("]\\((?!https?:)([^)#]+)")
                .matcher(read(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
    Set<String> tests =
        files(".*/src/test/java/.*\\.java").stream()
            .map(file -> file.getFileName().toString())
            .collect(Collectors.toSet());
    assertThat(
            Pattern.compile("`(\\w+Test)`")
                .matcher(read(page))
                .results()
                .map(name -> name.group(1) + ".java"))
        .allMatch(tests::contains);
  }

  @Test
  void everyPublicTypeAndMemberHasJavadoc() throws IOException {
    List<String> missing = new ArrayList<>();
    try (StandardJavaFileManager manager = COMPILER.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              COMPILER.getTask(
                  null,
                  manager,
                  null,
                  null,
                  null,
                  manager.getJavaFileObjectsFromPaths(
                      files(".*/src/main/java/.*/[A-Z]\\w*\\.java")));
      for (CompilationUnitTree unit : task.parse()) {
        new TreePathScanner<Void, Boolean>() {
          @Override
          public Void visitClass(ClassTree type, Boolean inInterface) {
            return check(type.getModifiers(), inInterface, type.getSimpleName())
                ? super.visitClass(type, type.getKind() == Tree.Kind.INTERFACE)
                : null;
          }

          @Override
          public Void visitMethod(MethodTree method, Boolean inInterface) {
            check(method.getModifiers(), inInterface, method.getName());
            return null;
          }

          @Override
          public Void visitVariable(VariableTree field, Boolean inInterface) {
            // The constants of an internal enum are a table, and say what they are.
            if (!unit.getPackageName().toString().contains(".internal")
                || getCurrentPath().getParentPath().getLeaf().getKind() != Tree.Kind.ENUM) {
              check(field.getModifiers(), inInterface, field.getName());
            }
            return null;
          }

          private boolean check(ModifiersTree modifiers, boolean inInterface, CharSequence name) {
            boolean visible =
                modifiers.getFlags().contains(Modifier.PUBLIC)
                    || modifiers.getFlags().contains(Modifier.PROTECTED)
                    || (inInterface && !modifiers.getFlags().contains(Modifier.PRIVATE));
            if (visible
                && !modifiers.toString().contains("@Override")
                && Trees.instance(task).getDocComment(getCurrentPath()) == null) {
              missing.add(unit.getSourceFile().getName() + ": " + name);
            }
            return visible;
          }
        }.scan(unit, false);
      }
    }
    assertThat(missing).isEmpty();
  }
}
