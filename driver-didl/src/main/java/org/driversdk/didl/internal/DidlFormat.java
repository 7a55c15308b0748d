package org.driversdk.didl.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlDocument;
import org.driversdk.model.Granularity;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.Place;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RawRecord;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.internal.xml.Fragment;

/** DIDL in the DRIVER profile, as a format. */
public final class DidlFormat implements RecordFormat.Dated {
  private static final String ITEM = "<didl:Item>";
  private static final String MODIFIED = "<dcterms:modified>";
  private static final String UNDATED = MODIFIED + Granularity.SECOND.format(Instant.EPOCH);

  /** Makes the format. */
  public DidlFormat() {}

  @Override
  public FormatInfo info() {
    return Didl.INFO;
  }

  @Override
  public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
    return write(values, header, Optional.empty());
  }

  @Override
  public Optional<XmlFragment> rewrite(
      PublicationValues values, OaiHeader header, XmlFragment source) {
    return write(
        values,
        header,
        Optional.of(source).filter(xml -> Didl.READER.matches(xml.root())).map(Didl::read));
  }

  private static Optional<XmlFragment> write(
      PublicationValues values, OaiHeader header, Optional<DidlDocument> source) {
    Set<String> lost = new LinkedHashSet<>();
    return Assembly.of(values, header, source, lost::add)
        .map(
            object ->
                DidlWriter.toXml(
                    object,
                    values,
                    account -> {
                      lost.forEach(note -> account.leaveOut("didl", note));
                      // Only a source with files gives its parts to the new document.
                      if (source.flatMap(DidlDocument::toCompoundObject).isPresent()) {
                        account.copy(DidlFormat::isInOtherMetadata);
                      }
                    }));
  }

  @Override
  public Optional<XmlFragment> writeRaw(RawRecord record) {
    Set<String> lost = new LinkedHashSet<>();
    boolean fromDidl = Didl.READER.matches(record.source().root());
    return Assembly.raw(record, lost::add)
        .map(
            object ->
                DidlWriter.toXml(
                    object,
                    Publication.builder().values(),
                    account -> {
                      lost.forEach(note -> account.leaveOut("didl", note));
                      Set<Optional<String>> urls =
                          object.files().stream().map(ObjectFile::url).collect(Collectors.toSet());
                      account.copy(
                          place ->
                              fromDidl
                                  ? !place.field().startsWith("didl.")
                                      || place.field().startsWith("didl.dc.")
                                      || isInOtherMetadata(place)
                                  : place.field().equals(Place.FILE)
                                      && !place.detail().matches("license|leaseEnd")
                                      && urls.contains(
                                          record
                                              .found()
                                              .files()
                                              .get(place.occurrence() - 1)
                                              .url()));
                    }));
  }

  private static boolean isInOtherMetadata(Place place) {
    return place.field().startsWith("didl.") && place.field().contains(".Resource.");
  }

  @Override
  public String whyNot(PublicationValues values) {
    return "no file for DIDL";
  }

  // The writer puts the top Item's time before any other Item, and escapes every text.
  @Override
  public XmlFragment withDatestamp(XmlFragment undated, Instant datestamp) {
    byte[] bytes = Fragment.of(undated).bytes();
    String xml = new String(bytes, ISO_8859_1);
    int time = xml.indexOf(MODIFIED);
    if (!xml.startsWith(UNDATED, time) || xml.indexOf(ITEM) != xml.lastIndexOf(ITEM, time)) {
      return undated;
    }
    byte[] stamp = Granularity.SECOND.format(datestamp).getBytes(ISO_8859_1);
    byte[] dated = bytes.clone();
    System.arraycopy(stamp, 0, dated, time + MODIFIED.length(), stamp.length);
    return Fragment.trusted(undated.namespace(), dated);
  }
}
