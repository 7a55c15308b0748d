package org.driversdk.testing;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Assumptions;
import org.xml.sax.SAXException;

/**
 * Real responses and the published schemas, which live outside the project. A test that asks for
 * them is skipped where they are absent.
 */
public final class Shared {
  private static final Map<String, Schema> SCHEMAS = new HashMap<>();

  private Shared() {}

  /** Returns the project's root folder. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("driver.root", "..")).toAbsolutePath();
  }

  /** Tells whether the published schemas are there. */
  public static boolean hasSchemas() {
    return Files.exists(locate("schemas"));
  }

  private static Path locate(String name) {
    return projectRoot()
        .resolve(System.getProperty("driver.shared", "../shared"))
        .resolve(name)
        .normalize();
  }

  /** Returns a file or folder below the one that the property {@code driver.shared} names. */
  public static Path path(String name) {
    Path path = locate(name);
    Assumptions.assumeTrue(Files.exists(path), () -> path + " is absent");
    return path;
  }

  /** Returns the corpus's XML files whose names start with the prefix, sorted. */
  public static List<Path> corpus(String prefix) throws IOException {
    try (Stream<Path> files = Files.list(path("corpus"))) {
      return files
          .filter(
              f -> f.getFileName().toString().startsWith(prefix) && f.toString().endsWith(".xml"))
          .sorted()
          .toList();
    }
  }

  /** Returns the XML files in and below a folder, sorted. */
  public static List<Path> xmlFiles(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(path(folder))) {
      return files.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
    }
  }

  /** Returns the OAI-PMH, oai_dc and DIDL schemas as one. */
  public static Schema schema() throws SAXException {
    return schema("all.xsd");
  }

  private static synchronized Schema schema(String file) throws SAXException {
    if (!SCHEMAS.containsKey(file)) {
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setProperty(
          "javax.xml.catalog.files", path("schemas/catalog.xml").toUri().toString());
      factory.setProperty("javax.xml.catalog.resolve", "continue");
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
      SCHEMAS.put(file, factory.newSchema(path("schemas/" + file).toFile()));
    }
    return SCHEMAS.get(file);
  }

  /** Returns the first thing that the schemas object to, if anything. */
  public static Optional<String> schemaError(String xml) throws IOException, SAXException {
    return schemaError("oai_dc", xml);
  }

  /**
   * Like {@link #schemaError(String)}, for the metadata of a prefix. MODS, OpenAIRE and DataCite
   * have schemas of their own.
   */
  public static Optional<String> schemaError(String prefix, String xml)
      throws IOException, SAXException {
    javax.xml.validation.Validator validator =
        schema(
                Map.of(
                        "mods",
                        "mods/mods-3-8.xsd",
                        "oai_openaire",
                        "openaire/openaire.xsd",
                        "datacite",
                        "../outputs/datacite/kernel-4.7/metadata.xsd")
                    .getOrDefault(prefix, "all.xsd"))
            .newValidator();
    validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    try {
      validator.validate(new StreamSource(new StringReader(xml)));
      return Optional.empty();
    } catch (SAXException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
