package org.driversdk.platforms.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.normalize.FieldCrosswalk;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlWriter;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.platforms.Input;
import org.driversdk.platforms.internal.export.Dspace;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a DSpace metadata export into records. */
public final class DspaceCsv {

  private static final Pattern REGION = Pattern.compile("[_-][a-z]{2}]$");
  private static final FieldCrosswalk CROSSWALK = FieldCrosswalk.dspace();
  private static final Pattern COLUMN =
      Pattern.compile("(?i)dc(?:terms)?(?:\\.\\w+){1,2} ?(?:\\[[^\\]]*])?");
  // DSpace 7 writes a linked entity's key as virtual::12.
  private static final Pattern AUTHORITY =
      Pattern.compile("::(virtual::\\d+|(?:(?!::).){0,200})::(-?\\d{1,9})$");

  private final String name;
  private final ReadOptions options;
  private final @Nullable Charset encoding;
  private final String prefix;

  /** Prepares to read one file. The prefix of identifiers may be empty. */
  public DspaceCsv(String name, ReadOptions options, @Nullable Charset encoding, String prefix) {
    this.prefix = prefix;
    this.encoding = encoding;
    this.name = name;
    this.options = options;
  }

  /** Gives each row to a sink. */
  public void read(InputStream in, Input.Sink sink) throws IOException {
    new CsvTable(name, options, encoding, cell -> COLUMN.matcher(cell).matches())
        .read(in, (header, cells, number) -> row(header, cells, number, sink));
  }

  private void row(List<String> header, List<String> cells, long number, Input.Sink sink)
      throws IOException {
    if (cells.stream().map(CsvTable::trim).toList().equals(header)) {
      note("row " + number + ": a repeated header passed over");
      return;
    }
    FoundRecord row = fields(header, cells, number);
    if (row.fields().stream()
        .allMatch(field -> Set.of("id", "collection", "action").contains(field.name()))) {
      note(
          "row "
              + number
              + ": no metadata; passed over: "
              + Syntax.excerpt(String.join(" ", cells).strip()));
    } else {
      sink.accept(record(row));
    }
  }

  private void note(String message) {
    options.listener().accept(Notice.of(Notice.Kind.IRREGULAR, name, null, message));
  }

  private FoundRecord fields(List<String> header, List<String> cells, long number)
      throws IOException {
    FoundRecord.Builder fields = FoundRecord.builder();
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
      String[] column = column(header.get(i)).split(" ?\\[|]", -1);
      for (String value : cells.get(i).split("\\|\\|", 0)) {
        add(
            column[0].isEmpty() ? "column " + (i + 1) : column[0],
            column.length > 1 ? column[1] : "",
            value.strip(),
            fields);
      }
    }
    return fields.build();
  }

  private static void add(String field, String lang, String value, FoundRecord.Builder fields) {
    Matcher authority = AUTHORITY.matcher(value);
    boolean keyed = value.contains("::") && authority.find();
    FoundField found =
        FoundField.of(
            field,
            Text.of(CsvTable.trim(keyed ? value.substring(0, authority.start()) : value), lang));
    if (!found.value().isEmpty()) {
      fields.add(
          keyed
              ? found
                  .with(DetailKeys.AUTHORITY, authority.group(1))
                  .with(DetailKeys.CONFIDENCE, authority.group(2))
              : found);
    }
  }

  private OaiRecord record(FoundRecord fields) {
    // "+" marks a new item, which has no id yet.
    String id =
        values(fields, "id")
            .filter(given -> !given.equals("+"))
            // Data tools write 12 as 12.0 in a column that has gaps.
            .map(given -> given.replaceFirst("^(\\d+)\\.0$", "$1"))
            .findFirst()
            .orElseGet(
                () ->
                    UUID.nameUUIDFromBytes(
                            CROSSWALK.apply(fields).toDublinCore().toString().getBytes(UTF_8))
                        .toString());
    Instant accessioned =
        values(fields, Dspace.ACCESSIONED)
            .flatMap(time -> Syntax.time(time).stream())
            .findFirst()
            .orElse(Instant.EPOCH);
    return OaiRecord.of(
        OaiHeader.of(
                Dspace.handles(values(fields, Dspace.URI))
                    .filter(handle -> !prefix.isEmpty())
                    .findFirst()
                    .map(prefix::concat)
                    .orElse(OaiSyntax.madeUpIdentifier(id)),
                accessioned)
            .withSets(
                values(fields, "collection")
                    .map(handle -> "col_" + handle.replace('/', '_'))
                    .toList()),
        XmlFragment.of(xml -> dim(fields, xml)).root().toFragment());
  }

  private static void dim(FoundRecord fields, XmlWriter xml) {
    xml.start("dim:dim", Dspace.DIM);
    for (FoundField field : fields.fields()) {
      String[] name = field.name().split("\\.", 3);
      xml.start("dim:field");
      for (int i = 0; i < name.length; i++) {
        xml.attribute(List.of("mdschema", "element", "qualifier").get(Math.min(i, 2)), name[i]);
      }
      field.text().lang().ifPresent(lang -> xml.attribute("lang", lang));
      field.details().forEach(detail -> xml.attribute(detail.getKey(), detail.getValue()));
      xml.text(field.value()).end();
    }
    xml.end();
  }

  // A spreadsheet may have changed the header's case, the language's too.
  private static String column(String header) {
    String lower = header.toLowerCase(Locale.ROOT);
    Matcher region = REGION.matcher(lower);
    return region.replaceFirst(found -> found.group().toUpperCase(Locale.ROOT));
  }

  private static Stream<String> values(FoundRecord fields, String column) {
    return fields.fields().stream()
        .filter(field -> field.name().equals(column))
        .map(FoundField::value);
  }
}
