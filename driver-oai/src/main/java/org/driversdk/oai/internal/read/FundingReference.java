package org.driversdk.oai.internal.read;

import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.oai.format.SourceNode;

/** Reads DataCite's {@code fundingReference}, which several formats have borrowed. */
public final class FundingReference {
  private FundingReference() {}

  /** Takes one that names its funder. */
  public static void read(SourceNode node, FoundRecord.Builder out) {
    if (!node.text("funderName").isEmpty()) {
      out.add(
          FoundField.of(FieldNames.FUNDING, node.take("funderName"))
              .with(
                  DetailKeys.IDENTIFIER,
                  FoundNames.identifier(
                      node.child("funderIdentifier").attribute("funderIdentifierType"),
                      node.take("funderIdentifier")))
              .with(DetailKeys.FUNDING_STREAM, node.take("fundingStream"))
              .with(DetailKeys.AWARD_NUMBER, node.take("awardNumber"))
              .with(DetailKeys.AWARD_URI, node.child("awardNumber").takeAttribute("awardURI"))
              .with(DetailKeys.AWARD_TITLE, node.take("awardTitle")));
    }
  }
}
