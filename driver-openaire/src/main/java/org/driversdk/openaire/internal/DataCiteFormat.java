package org.driversdk.openaire.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.driversdk.model.DcElement;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;

/** The format datacite, which is also a service. */
public final class DataCiteFormat implements RecordFormat {
  static final String SCHEMA = "https://schema.datacite.org/meta/kernel-4.7/metadata.xsd";
  private static final FormatInfo INFO =
      new FormatInfo("datacite", ResourceWriter.DATACITE, SCHEMA);

  /** Makes the format. */
  public DataCiteFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
    return write(values, values.ownDoi(), Set.of());
  }

  @Override
  public Optional<XmlFragment> rewrite(
      PublicationValues values, OaiHeader header, XmlFragment source) {
    return write(
        values,
        values.ownDoi(),
        source
            .root()
            .at("geoLocations", "geoLocation", "geoLocationPlace")
            .map(place -> place.text().strip())
            .collect(Collectors.toSet()));
  }

  /** Returns the record of a DOI; empty if there is none, or the values lack anything else. */
  public static Optional<XmlFragment> write(
      PublicationValues values, Optional<Identifier> doi, Set<String> places) {
    return lacks(values, doi).isEmpty()
        ? Optional.of(
            XmlFragment.of(
                values,
                (xml, account) ->
                    new DataCiteWriter(xml, account).write(doi.orElseThrow(), places)))
        : Optional.empty();
  }

  @Override
  public String whyNot(PublicationValues values) {
    return whyNot(values, values.ownDoi());
  }

  /** Says what the record of a DOI lacks. */
  public static String whyNot(PublicationValues values, Optional<Identifier> doi) {
    List<String> lacks = lacks(values, doi);
    return lacks.isEmpty() ? "it lacks nothing" : "DataCite needs " + String.join(", and ", lacks);
  }

  private static List<String> lacks(PublicationValues values, Optional<Identifier> doi) {
    List<String> lacks = new ArrayList<>(0);
    if (doi.isEmpty()) {
      boolean unknown =
          values.publisherDoi().isEmpty()
              && values.identifiers().stream().anyMatch(id -> id.scheme() == Identifier.Scheme.DOI);
      lacks.add(
          "a DOI of the repository's own"
              + (unknown ? " (the setting doi-prefix says which DOIs are)" : ""));
    }
    if (values.publishers().isEmpty() && values.defaultPublisher().isEmpty()) {
      lacks.add("a publisher or the setting default-publisher");
    }
    for (DcElement element : values.missing()) {
      if (element != DcElement.IDENTIFIER) {
        lacks.add("a " + element.localName());
      }
    }
    return lacks;
  }
}
