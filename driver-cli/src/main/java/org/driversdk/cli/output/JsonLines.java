package org.driversdk.cli.output;

import static org.driversdk.validate.internal.report.Escape.json;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.driversdk.didl.DidlDocument;
import org.driversdk.didl.DidlItem;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.vocab.ObjectType;
import org.jspecify.annotations.Nullable;

/** One record as a line of JSON. */
public final class JsonLines {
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
