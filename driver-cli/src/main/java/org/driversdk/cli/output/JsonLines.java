package org.driversdk.cli.output;

import static org.driversdk.validate.internal.report.Escape.json;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.driversdk.didl.DidlDocument;
import org.driversdk.didl.DidlItem;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FieldNames;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RawRecord;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.vocab.ObjectType;
import org.jspecify.annotations.Nullable;

/** One record as a line of JSON. */
public final class JsonLines {
  /** What a line holds, as a format: oai_dc and the audience. */
  private static final RecordFormat CONTENT =
      new RecordFormat() {
        @Override
        public FormatInfo info() {
          return OaiDc.INFO;
        }

        @Override
        public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
          return standIn(
              values,
              account -> {
                account.takeDublinCore();
                account.take(ValueKind.AUDIENCE);
              });
        }

        @Override
        public Optional<XmlFragment> writeRaw(RawRecord record) {
          return standIn(
              Publication.builder().values(),
              account ->
                  account.copy(
                      place ->
                          place.field().toLowerCase(Locale.ROOT).contains(FieldNames.AUDIENCE)));
        }

        private Optional<XmlFragment> standIn(PublicationValues values, Consumer<Account> take) {
          return Optional.of(
              XmlFragment.of(
                  values,
                  (xml, account) -> {
                    take.accept(account);
                    xml.start("dc", Namespaces.OAI_DC).end();
                  }));
        }
      };

  private JsonLines() {}

  /** Returns the line for a header, and its record if that can be read. */
  public static String of(OaiHeader header, @Nullable ConvertedRecord record) {
    StringJoiner line = new StringJoiner(",", "{", "}\n");
    line.add("\"identifier\":" + json(header.identifier()))
        .add("\"datestamp\":" + json(header.granularity().format(header.datestamp())))
        .add("\"deleted\":" + header.isDeleted())
        .add("\"sets\":" + json(header.sets()));
    DidlDocument didl = record == null ? null : record.didl().orElse(null);
    // Raw output shows only what was there, so not the oai_dc that MODS would give.
    if (record != null
        && (didl == null || record.normalized().isPresent() || didl.dublinCore().isPresent())) {
      line.add("\"dc\":" + dc(record.dublinCore()));
    }
    if (didl != null) {
      line.add(
          "\"files\":"
              + didl.items(ObjectType.OBJECT_FILE).stream()
                  .map(JsonLines::file)
                  .collect(Collectors.joining(",", "[", "]")));
      didl.startPage().ifPresent(url -> line.add("\"startPage\":" + json(url)));
    }
    return line.toString();
  }

  /** Returns the ledger of a record's line. */
  public static List<LedgerEntry> ledger(ConvertedRecord record) {
    return record.write(CONTENT).ledger();
  }

  private static String dc(DublinCore record) {
    StringJoiner elements = new StringJoiner(",", "{", "}");
    for (DcElement element : DcElement.values()) {
      List<String> values = record.values(element);
      if (!values.isEmpty()) {
        elements.add(json(element.localName()) + ":" + json(values));
      }
    }
    return elements.toString();
  }

  private static String file(DidlItem file) {
    return "{\"url\":"
        + file.url().map(url -> json(url)).orElse("null")
        + ",\"mediaType\":"
        + file.mediaType().map(type -> json(type)).orElse("null")
        + "}";
  }
}
