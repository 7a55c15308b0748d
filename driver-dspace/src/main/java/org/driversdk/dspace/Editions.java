package org.driversdk.dspace;

import com.lyncode.xoai.dataprovider.xml.xoai.Element;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.PublicationValues;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.platforms.Formats;
import org.driversdk.vocab.AccessLevel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes a record's formats as they are today, and from each later day on which an embargo or a
 * lease ends. DSpace does not index an item again on those days, so the stylesheets choose.
 */
final class Editions {
  /** The name of the element below {@code others} that holds them. */
  static final String NAME = "driver";

  private static final Logger LOG = LoggerFactory.getLogger(Editions.class);
  private static final String FROM_THE_START = "0000-01-01";
  private static final int MOST = 8;
  private static final int LAST_YEAR = 9999;

  private Editions() {}

  static Element of(ConvertedRecord record, Formats formats, LocalDate today) {
    Element editions = new Element();
    editions.setName(NAME);
    add(editions, formats, FROM_THE_START, record);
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
          formats,
          day.toString(),
          count < MOST
              ? record.asOf(day)
              : record.withValues(
                  values.asOf(day).toBuilder().accessLevel(AccessLevel.CLOSED).values()));
    }
    return editions;
  }

  private static void add(Element editions, Formats formats, String from, ConvertedRecord record) {
    for (RecordFormat format : formats.formats()) {
      XoaiTree.child(editions.getElement(), format.info().prefix())
          .getField()
          .add(XoaiTree.field(from, xml(record, format)));
    }
  }

  // A format that fails must not cost the item its other formats.
  private static String xml(ConvertedRecord record, RecordFormat format) {
    try {
      return record.write(format).xml().map(XmlFragment::xml).orElse("");
    } catch (RuntimeException e) {
      LOG.warn(
          "{}: cannot be written as {}", record.header().identifier(), format.info().prefix(), e);
      return "";
    }
  }
}
