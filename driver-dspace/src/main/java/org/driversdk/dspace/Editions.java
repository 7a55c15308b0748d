package org.driversdk.dspace;

import com.lyncode.xoai.dataprovider.xml.xoai.Element;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.PublicationValues;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.store.StoredRecord;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.vocab.AccessLevel;

/**
 * Writes a record's formats as they are today, and from each later day on which an embargo or a
 * lease ends. DSpace does not index an item again on those days, so the stylesheets choose.
 */
final class Editions {
  /** The name of the element below {@code others} that holds them. */
  static final String NAME = "driver";

  private static final String FROM_THE_START = "0000-01-01";
  private static final int MOST = 8;
  private static final int LAST_YEAR = 9999;

  private Editions() {}

  static Element of(ConvertedRecord record, LocalDate today) {
    Element editions = new Element();
    editions.setName(NAME);
    add(editions, FROM_THE_START, record);
    PublicationValues values = record.values().orElseThrow();
    Iterator<LocalDate> days =
        Stream.iterate(
                values.nextAccessChange(today),
                Optional::isPresent,
                day -> day.flatMap(values::nextAccessChange))
            .flatMap(Optional::stream)
            .takeWhile(day -> day.getYear() <= LAST_YEAR)
            .limit(MOST)
            .iterator();
    for (int count = 1; days.hasNext(); count++) {
      LocalDate day = days.next();
      // A lease may end after the last edition, so that one promises nothing.
      add(
          editions,
          day.toString(),
          count < MOST
              ? record.asOf(day)
              : record.withValues(
                  values.asOf(day).toBuilder().accessLevel(AccessLevel.CLOSED).values()));
    }
    return editions;
  }

  private static void add(Element editions, String from, ConvertedRecord record) {
    for (FormatInfo format : ConvertedRecord.FORMATS) {
      XoaiTree.child(editions.getElement(), format.prefix())
          .getField()
          .add(
              XoaiTree.field(
                  from, record.toXml(format).map(xml -> served(record, format, xml)).orElse("")));
    }
  }

  // A stored record has what depends on the header, and the schema's location.
  private static String served(ConvertedRecord record, FormatInfo format, XmlFragment xml) {
    return StoredRecord.builder(record.header())
        .xml(format, xml)
        .build()
        .xml(format)
        .orElseThrow()
        .xml();
  }
}
