package org.driversdk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.driversdk.cli.console.Failures;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.oai.internal.client.Fingerprints;
import org.driversdk.platforms.Formats;
import org.driversdk.validate.Profile;
import org.driversdk.validate.RuleSet;
import org.driversdk.validate.RuleSetProvider;

/**
 * The formats, readers and rule sets that a command knows: the standard ones, and the services of
 * the class path and of the jars that are named.
 *
 * @param version a text that differs whenever one of those jars does
 */
record Plugins(Formats formats, Map<String, RuleSet> ruleSets, String version) {
  static Plugins load(List<Path> paths) throws IOException {
    List<URL> urls = new ArrayList<>();
    List<byte[]> digests = new ArrayList<>();
    Map<String, Path> declared = new HashMap<>();
    for (Path path : paths) {
      for (Path jar : jarsAt(path)) {
        urls.add(jar.toUri().toURL());
        digests.add(inspect(jar, declared).getBytes(UTF_8));
      }
    }
    // It stays open, because a plug-in loads its classes as it needs them.
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), Plugins.class.getClassLoader());
    String where = paths.stream().map(Path::toString).collect(Collectors.joining(", "));
    if (!paths.isEmpty() && declared.isEmpty()) {
      throw new IOException(
          where + ": no format, reader or rule set is declared in META-INF/services");
    }
    try {
      List<RecordFormat> formats = services(RecordFormat.class, loader);
      List<RecordReader> readers = services(RecordReader.class, loader);
      List<RuleSetProvider> profiles = services(RuleSetProvider.class, loader);

      return new Plugins(
          with(formats, readers),
          with(profiles),
          paths.isEmpty() ? "" : Fingerprints.digest(digests));
    } catch (ServiceConfigurationError | LinkageError | AssertionError | RuntimeException e) {
      String cause = e.getCause() == null ? "" : ": " + e.getCause();
      throw new IOException(
          (where.isEmpty() ? "" : where + ": ")
              + "a plug-in cannot be used: "
              + Failures.describe(e)
              + cause,
          e);
    }
  }

  private static List<Path> jarsAt(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      List<Path> jars =
          files
              .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
              .sorted()
              .toList();
      if (jars.isEmpty()) {
        throw new IOException(path + ": the folder has no jar");
      }
      return jars;
    }
  }

  /**
   * Returns a jar's checksums. A class loader would pass over a damaged jar, or a second version of
   * one, in silence.
   */
  private static String inspect(Path jar, Map<String, Path> declared) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      for (String service : declaredIn(file)) {
        Path earlier = declared.putIfAbsent(service, jar);
        if (earlier != null && !Files.isSameFile(earlier, jar)) {
          throw new IOException(
              earlier + " and " + jar + " both declare " + service + "; remove one of them");
        }
      }
      return file.stream()
          .map(entry -> entry.getName() + " " + entry.getCrc())
          .collect(Collectors.joining("\n"));
    } catch (ZipException e) {
      throw new IOException(jar + ": not a jar: " + e.getMessage(), e);
    }
  }

  private static List<String> declaredIn(JarFile jar) throws IOException {
    List<String> classes = new ArrayList<>();
    for (Class<?> type : List.of(RecordFormat.class, RecordReader.class, RuleSetProvider.class)) {
      JarEntry entry = jar.getJarEntry("META-INF/services/" + type.getName());
      if (entry != null) {
        new String(jar.getInputStream(entry).readAllBytes(), UTF_8)
            .lines()
            .map(line -> line.split("#", 2)[0].strip())
            .filter(line -> !line.isEmpty())
            .forEach(classes::add);
      }
    }
    return classes;
  }

  private static <T> List<T> services(Class<T> type, ClassLoader loader) {
    return ServiceLoader.load(type, loader).stream().map(ServiceLoader.Provider::get).toList();
  }

  private static Formats with(List<RecordFormat> formats, List<RecordReader> readers) {
    Formats all = Formats.standard();
    for (RecordFormat format : formats) {
      requireNew(format.info().prefix(), outputNames(all), "format", format);
      all = all.with(format);
    }
    for (RecordReader reader : readers) {
      all = all.withReader(reader);
    }
    return all;
  }

  private static Map<String, RuleSet> with(List<RuleSetProvider> providers) {
    Map<String, RuleSet> all = new LinkedHashMap<>();
    Stream.of(Profile.values()).map(RuleSet::of).forEach(set -> all.put(set.id(), set));
    for (RuleSetProvider provider : providers) {
      RuleSet set = provider.ruleSet();
      requireNew(set.id(), all.keySet(), "profile", provider);
      all.put(set.id(), set);
    }
    return all;
  }

  private static void requireNew(
      String name, Collection<String> taken, String kind, Object service) {
    if (taken.stream().anyMatch(name::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          service.getClass().getName()
              + " names its "
              + kind
              + " "
              + name
              + ", and there is one of that name already");
    }
  }

  /** Returns the format that an option names, in any case. */
  RecordFormat format(String name) {
    return formats.format(choose("--to", name, outputNames(formats)));
  }

  private static List<String> outputNames(Formats formats) {
    return Stream.concat(formats.prefixes().stream(), Stream.of(ConvertCommand.JSON_LINES))
        .toList();
  }

  /** Returns the rule set that an option names, in any case. */
  RuleSet ruleSet(String name) {
    return requireNonNull(ruleSets.get(choose("--profile", name, ruleSets.keySet())));
  }

  private static String choose(String option, String name, Collection<String> names) {
    return names.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    option
                        + " "
                        + name
                        + ": expected one of "
                        + String.join(", ", names)
                        + "; --plugins adds others"));
  }
}
