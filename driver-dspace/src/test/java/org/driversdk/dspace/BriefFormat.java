package org.driversdk.dspace;

import java.util.Optional;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;

/**
 * A stranger's format, which the tests declare as a service. It fails on an item without a title.
 */
public final class BriefFormat implements RecordFormat {
  @Override
  public FormatInfo info() {
    return new FormatInfo("brief", "urn:example:brief", "https://example.org/brief.xsd");
  }

  @Override
  public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
    return Optional.of(
        XmlFragment.of(
            xml -> xml.start("brief", info().namespace()).text(values.titles().get(0)).end()));
  }
}
