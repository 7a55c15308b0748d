package org.driversdk.examples;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javax.xml.XMLConstants;
import org.driversdk.model.Syntax;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.XmlNode;
import org.driversdk.validate.Level;
import org.driversdk.validate.Profile;
import org.driversdk.validate.Rule;
import org.driversdk.validate.RuleSet;
import org.driversdk.validate.Validator;

/**
 * A made-up national profile: a built-in one, less a rule, with a rule about each record and one
 * about the repository.
 */
public final class NationalProfile {
  static final RuleSet RULES =
      RuleSet.builder("national", "National Guidelines 2026")
          .include(Profile.OPENAIRE3)
          .remove("dc.publisher")
          .rule(
              Rule.ofRecord(
                  "national.title-language",
                  Level.MANDATORY,
                  "Give the language of each title.",
                  record ->
                      record.metadata().orElseThrow().root().children("title").stream()
                          .filter(
                              title -> title.attribute(XMLConstants.XML_NS_URI, "lang").isEmpty())
                          .map(XmlNode::text)
                          .toList()))
          .rule(
              Rule.ofRepository(
                  "national.deletions",
                  Level.MANDATORY,
                  "Keep deletions for good.",
                  repository ->
                      repository.identity().deletedRecords() == DeletedRecords.PERSISTENT
                          ? List.of()
                          : List.of(repository.identity().deletedRecords().code())))
          .build();

  private NationalProfile() {}

  /** Takes a base URL or a file, and prints the report. */
  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("usage: profile URL|FILE");
      System.exit(2);
    }
    Validator validator = Validator.builder().rules(RULES).build();
    System.out.print(
        Syntax.isWebUrl(args[0])
            ? validator.validate(URI.create(args[0]))
            : validator.validate(Path.of(args[0])));
  }
}
