package org.driversdk.platforms.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.FieldCrosswalk;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.platforms.Input;

/** Turns the rows of a DSpace metadata export into records. */
public final class DspaceCsv {

  private static final FieldCrosswalk CROSSWALK = FieldCrosswalk.dspace();
  private static final Pattern COLUMN =
      Pattern.compile("(?i)dc(?:terms)?(?:\\.\\w+){1,2} ?(?:\\[[^\\]]*])?");
  // "value::key::confidence", or a key alone where it cannot be text such as std::vector.
  private static final Pattern AUTHORITY =
      Pattern.compile(
          "::(?:[^|]{0,200}?::-?\\d{1,3}|[0-9a-fA-F-]{8,40}|\\w{0,12}\\d[\\w-]{0,40})$");

  private final String name;
  private final ReadOptions options;
  private final Set<String> unmapped = new TreeSet<>();
  private long records;

  /** Prepares to read one file. */
  public DspaceCsv(String name, ReadOptions options) {
    this.name = name;
    this.options = options;
  }

  /** Gives each row to a sink, and returns their number. */
  public long read(InputStream in, Input.Sink sink) throws IOException {
    new CsvTable(name, options, cell -> COLUMN.matcher(cell).matches())
        .read(
            in,
            (header, cells, number) -> {
              if (cells.stream().map(CsvTable::trim).toList().equals(header)) {
                note("row " + number + ": a repeated header passed over");
                return;
              }
              OaiRecord record = record(header, cells, number);
              if (record.dublinCore().orElseThrow().fields().isEmpty()) {
                note(
                    "row "
                        + number
                        + ": no metadata; passed over: "
                        + Syntax.excerpt(String.join(" ", cells).strip()));
              } else {
                sink.accept(record);
                records++;
              }
            });
    if (!unmapped.isEmpty()) {
      note("columns with no place in oai_dc left out: " + String.join(", ", unmapped));
    }
    return records;
  }

  private void note(String message) {
    options.listener().accept(Notice.of(Notice.Kind.IRREGULAR, name, null, message));
  }

  private OaiRecord record(List<String> header, List<String> cells, long number)
      throws IOException {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).isBlank()) {
        continue;
      }
      if (i >= header.size()) {
        throw new IOException(
            name
                + ": row "
                + number
                + ": "
                + cells.size()
                + " cells under "
                + header.size()
                + " columns; is a separator not quoted?");
      }
      if (cells.get(i).length() > options.maxValueLength()) {
        throw new IOException(
            name
                + ": row "
                + number
                + ": a value is longer than the limit of "
                + options.maxValueLength()
                + " characters");
      }
      String column = column(header.get(i));
      if (!CROSSWALK.knows(column)) {
        unmapped.add(column.isEmpty() ? "column " + (i + 1) : header.get(i));
      }
      for (String value : cells.get(i).split("\\|\\|", 0)) {
        fields
            .computeIfAbsent(column, unused -> new ArrayList<>())
            .add(
                CsvTable.trim(
                    value.contains("::")
                        ? AUTHORITY.matcher(value.strip()).replaceFirst("")
                        : value));
      }
    }
    DublinCore dc = CROSSWALK.apply(fields);
    // "+" marks a new item, which has no id yet.
    String id =
        values(fields, "id")
            .filter(given -> !given.equals("+"))
            // Data tools write 12 as 12.0 in a column that has gaps.
            .map(given -> given.replaceFirst("^(\\d+)\\.0$", "$1"))
            .findFirst()
            .orElseGet(() -> UUID.nameUUIDFromBytes(dc.toString().getBytes(UTF_8)).toString());
    Instant accessioned =
        values(fields, "dc.date.accessioned")
            .flatMap(time -> Syntax.time(time).stream())
            .findFirst()
            .orElse(Instant.EPOCH);
    return OaiRecord.of(
        OaiHeader.of(OaiSyntax.madeUpIdentifier(id), accessioned)
            .withSets(
                values(fields, "collection")
                    .map(handle -> "col_" + handle.replace('/', '_'))
                    .toList()),
        OaiDc.toXml(dc));
  }

  // A spreadsheet may have changed the header's case, the language's too.
  private static String column(String header) {
    String lower = header.toLowerCase(Locale.ROOT);
    Matcher region = Pattern.compile("[_-][a-z]{2}]$").matcher(lower);
    return region.replaceFirst(found -> found.group().toUpperCase(Locale.ROOT));
  }

  private static Stream<String> values(Map<String, List<String>> fields, String column) {
    return fields.entrySet().stream()
        .filter(field -> field.getKey().split("\\[", 2)[0].equals(column))
        .flatMap(field -> field.getValue().stream())
        .filter(value -> !value.isEmpty());
  }
}
