package org.driversdk.oai.internal.pmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.driversdk.model.Granularity;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.xml.Fragment;
import org.jspecify.annotations.Nullable;

/** Turns a record's element into values, tolerating what real repositories send. */
final class RecordMapper {
  private static final int MOST_ABOUTS = 100;

  private final String source;
  private final String baseUrl;
  private final @Nullable Instant responseDate;

  RecordMapper(String source, String baseUrl, @Nullable Instant responseDate) {
    this.source = source;
    this.baseUrl = baseUrl;
    this.responseDate = responseDate;
  }

  /** Returns null for a record with neither identifier nor metadata, which says nothing. */
  @SuppressWarnings("deprecation") // readFrom is for the readers.
  @Nullable OaiRecord map(XmlNode node, boolean bare, Set<String> repairs) {
    XmlNode headerNode = node.name().equals("header") ? node : node.child("header");
    String given = bare || headerNode == null ? "" : headerNode.childText("identifier");
    if (given.isEmpty() && !bare && node.child("metadata") == null) {
      return null;
    }
    String identifier =
        given.isEmpty()
            ? OaiSyntax.madeUpIdentifier(
                UUID.nameUUIDFromBytes(essence(node).getBytes(UTF_8)).toString())
            : given;
    List<Notice> notices = new ArrayList<>(0);
    repairs.forEach(
        repair -> notices.add(Notice.of(Notice.Kind.REPAIRED, source, identifier, repair)));
    Consumer<String> irregular =
        message -> {
          if (notices.size() < 100) {
            notices.add(Notice.of(Notice.Kind.IRREGULAR, source, identifier, message));
          }
        };
    if (given.isEmpty() && !bare) {
      irregular.accept("it has no identifier, so it gets one made from its content");
    }
    OaiHeader header =
        bare || headerNode == null
            ? OaiHeader.of(identifier, Instant.EPOCH)
            : header(identifier, headerNode, irregular);
    XmlNode metadata = bare ? node : content(node.child("metadata"), irregular);
    OaiRecord record = withAbouts(record(header, metadata, irregular), node, irregular);
    return (responseDate == null || baseUrl.isEmpty()
            ? record
            : record.harvestedFrom(baseUrl, responseDate))
        .readFrom(node, notices);
  }

  private static OaiRecord record(
      OaiHeader header, @Nullable XmlNode metadata, Consumer<String> irregular) {
    if (metadata != null && header.isDeleted()) {
      irregular.accept("a deleted record's metadata left out");
    }
    if (metadata == null || header.isDeleted()) {
      return OaiRecord.of(header);
    }
    return OaiRecord.of(
        header,
        DcXml.isOaiDc(metadata)
            ? Fragment.of(metadata, DcXml.read(metadata, irregular))
            : Fragment.of(metadata));
  }

  private OaiRecord withAbouts(OaiRecord bare, XmlNode node, Consumer<String> irregular) {
    OaiRecord record = bare;
    for (XmlNode child : node.children()) {
      XmlNode about = child.name().equals("about") ? content(child, irregular) : null;
      if (about != null && record.about().size() == MOST_ABOUTS) {
        irregular.accept("<about> containers after the first " + MOST_ABOUTS + " left out");
        break;
      }
      record = about == null ? record : record.withAbout(Fragment.of(about));
    }
    return record;
  }

  // The same document gets the same identifier however it was saved.
  private static String essence(XmlNode node) {
    return node.descendants()
        .map(inner -> inner.text().strip() + inner.attribute("ref"))
        .collect(Collectors.joining("\n"));
  }

  private OaiHeader header(String identifier, XmlNode node, Consumer<String> irregular) {
    String given = node.childText("datestamp");
    Instant time = Timestamps.strict(given);
    if (time == null) {
      Instant lenient = Timestamps.lenient(given);
      time =
          lenient != null
              ? lenient.truncatedTo(ChronoUnit.SECONDS)
              : Objects.requireNonNullElse(responseDate, Instant.EPOCH);
      irregular.accept(
          "the datestamp \"" + Syntax.excerpt(given) + "\" read as " + Timestamps.format(time));
    }
    List<String> sets = new ArrayList<>(4);
    for (XmlNode child : node.children()) {
      String spec = child.name().equals("setSpec") ? child.text().strip() : "";
      if (!spec.isEmpty()) {
        sets.add(spec);
      }
    }
    return OaiHeader.of(identifier, time)
        .withSets(sets)
        .withDeleted(node.attribute("status").equalsIgnoreCase("deleted"))
        .withGranularity(given.length() == 10 ? Granularity.DAY : Granularity.SECOND);
  }

  private static @Nullable XmlNode content(@Nullable XmlNode wrapper, Consumer<String> irregular) {
    if (wrapper == null || wrapper.children().isEmpty()) {
      return null;
    }
    if (wrapper.children().size() > 1) {
      irregular.accept("<" + wrapper.name() + "> has several elements; only the first is read");
    }
    return wrapper.children().get(0);
  }
}
