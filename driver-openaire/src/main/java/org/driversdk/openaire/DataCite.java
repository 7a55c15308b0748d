package org.driversdk.openaire;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;
import org.driversdk.model.Identifier;
import org.driversdk.model.PublicationValues;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.openaire.internal.DataCiteFormat;

/**
 * Writes DataCite 4.7. {@link OpenAire#DATACITE_READER} reads it.
 *
 * <p>A record needs a DOI of the repository's own, a title, a creator, a date and a type. It also
 * needs a publisher, for which the {@linkplain PublicationValues#defaultPublisher default} may
 * stand in. A publisher's DOI is related, and is never the identifier.
 */
public final class DataCite {
  /** The format. It is offered only for a record that has all that DataCite demands. */
  public static final RecordFormat FORMAT = new DataCiteFormat();

  /** The prefix, namespace and schema. */
  public static final FormatInfo INFO = FORMAT.info();

  private DataCite() {}

  /**
   * Returns the record of the work's {@linkplain PublicationValues#ownDoi own DOI}. It is empty if
   * the values lack anything, and {@link RecordFormat#whyNot} then says what.
   */
  public static Optional<XmlFragment> toXml(PublicationValues values) {
    requireNonNull(values, "values");
    return DataCiteFormat.write(values, values.ownDoi(), Set.of());
  }

  /**
   * Returns the record of a DOI that you are about to register for the work.
   *
   * @throws IllegalArgumentException if it is no DOI or is the publisher's, or naming all that the
   *     values lack
   */
  public static XmlFragment toXml(PublicationValues values, Identifier doi) {
    requireNonNull(values, "values");
    requireNonNull(doi, "doi");
    // The builder finds it among the identifiers, however it is written there.
    Optional<Identifier> own = values.toBuilder().ownDoi(doi).values().ownDoi();
    if (own.equals(values.publisherDoi())) {
      throw new IllegalArgumentException(
          doi.value() + " is the publisher's DOI, and not the repository's own");
    }
    return DataCiteFormat.write(values, own, Set.of())
        .orElseThrow(() -> new IllegalArgumentException(DataCiteFormat.whyNot(values, own)));
  }
}
