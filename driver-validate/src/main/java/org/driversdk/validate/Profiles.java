package org.driversdk.validate;

import java.util.Set;
import org.driversdk.oai.OaiDc;
import org.driversdk.openaire.OpenAire;
import org.driversdk.validate.internal.tally.BuiltIn;

/** The built-in rule sets, which are made as any other is. */
final class Profiles {
  private static final String STABLE_URLS =
      "URLs are stable, and lead to the full text or its landing page.";
  private static final String OPEN_TO_ALL =
      "Open-access texts can be read from off campus, without payment or login.";
  private static final String TRUE_VALUES =
      "Dates are publication dates, titles keep their wording, and a thesis's contributor is its supervisor.";
  private static final String DELETIONS =
      "A deletion carries its own time, and stays visible for at least a month.";
  private static final String NOTICE =
      "Harvesters are told before a base URL, set or prefix changes.";
  private static final String FUNDED = "Each funded work names its funder and its award.";

  private Profiles() {}

  static RuleSet.Builder builder(Profile profile) {
    return switch (profile) {
      case DRIVER ->
          with(BuiltIn.driver(), "driver", "DRIVER Guidelines 2.0")
              .format(OaiDc.INFO)
              .checklist(
                  STABLE_URLS,
                  OPEN_TO_ALL,
                  TRUE_VALUES,
                  "Files in DIDL stand in reading order.",
                  DELETIONS,
                  "Identify describes the classification in use, and any departure from the defaults.",
                  NOTICE,
                  "Quality labels, if any, are stated.");
      case OPENAIRE3 ->
          with(
                  BuiltIn.openAire3(),
                  "openaire3",
                  "OpenAIRE Guidelines for Literature Repositories 3")
              .format(OaiDc.INFO)
              .checklist(STABLE_URLS, OPEN_TO_ALL, TRUE_VALUES, FUNDED, DELETIONS, NOTICE);
      case OPENAIRE4 ->
          with(
                  BuiltIn.openAire4(),
                  "openaire4",
                  "OpenAIRE Guidelines for Literature Repositories 4")
              .format(OpenAire.INFO)
              .checklist(
                  STABLE_URLS,
                  OPEN_TO_ALL,
                  "The date of the type Issued is that of publication, and the version is that of the file.",
                  FUNDED,
                  "Each field that is mandatory if applicable is given wherever it applies.",
                  DELETIONS,
                  NOTICE);
      case LAREFERENCIA -> LaReferencia.builder();
    };
  }

  static RuleSet.Builder protocol() {
    return with(BuiltIn.protocol(), "oai-pmh", "OAI-PMH 2.0");
  }

  private static RuleSet.Builder with(Set<BuiltIn> rules, String id, String name) {
    RuleSet.Builder set = RuleSet.builder(id, name);
    rules.forEach(rule -> set.rule(new Rule(rule.spec())));
    return set;
  }
}
