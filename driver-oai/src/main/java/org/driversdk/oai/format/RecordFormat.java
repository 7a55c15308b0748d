package org.driversdk.oai.format;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.Account;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;

/**
 * A format in which records are written. It only spells values that the normalizer has settled, and
 * it must be thread-safe. The command line and the DSpace plug-in find implementations as services.
 */
public interface RecordFormat {
  /** Returns the prefix, which is the format's name, with the namespace and the schema. */
  FormatInfo info();

  /**
   * Returns a record's XML; empty if the record cannot have this format. Make it with {@link
   * XmlFragment#of(PublicationValues, java.util.function.BiConsumer)}, so that the ledger knows
   * what was written. The values may lack any element.
   */
  Optional<XmlFragment> write(PublicationValues values, OaiHeader header);

  /**
   * Like {@link #write}, for a record that came in this format's namespace, so that parts of its
   * source can be kept. By default none is.
   */
  default Optional<XmlFragment> rewrite(
      PublicationValues values, OaiHeader header, XmlFragment source) {
    requireNonNull(values, "values");
    requireNonNull(header, "header");
    requireNonNull(source, "source");
    return write(values, header);
  }

  /**
   * Returns the XML of a record that is not normalized. By default that is the source itself if it
   * has this format's namespace, and otherwise empty. Any other XML is taken to hold the record's
   * Dublin Core, and what its account says to have {@linkplain Account#copy copied}.
   */
  default Optional<XmlFragment> writeRaw(RawRecord record) {
    requireNonNull(record, "record");
    return Optional.of(record.source())
        .filter(source -> source.namespace().equals(info().namespace()));
  }

  /** Says, for people, why {@link #write} gives nothing for some values. */
  default String whyNot(PublicationValues values) {
    requireNonNull(values, "values");
    return "it cannot be written as " + info().prefix();
  }

  /**
   * Returns the elements that this format's guidelines demand and the values lack; by default
   * DRIVER's.
   */
  default List<DcElement> missing(PublicationValues values) {
    requireNonNull(values, "values");
    return values.missing();
  }

  /**
   * A format that repeats the datestamp which harvesters see. A store chooses that only after it
   * has compared the XML. So it keeps the XML written for {@link Instant#EPOCH}, and has the
   * datestamp put in at each request. Any other format gets the datestamp of the source.
   */
  interface Dated extends RecordFormat {
    /**
     * Returns XML that this format wrote for {@link Instant#EPOCH}, with a datestamp in its place.
     */
    XmlFragment withDatestamp(XmlFragment undated, Instant datestamp);
  }
}
