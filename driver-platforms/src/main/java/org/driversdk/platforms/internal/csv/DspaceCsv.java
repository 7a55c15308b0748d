package org.driversdk.platforms.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
import org.driversdk.platforms.internal.export.OwnIdentifiers;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a DSpace metadata export into records. */
public final class DspaceCsv {

  private static final Pattern REGION = Pattern.compile("[_-][a-z]{2}]$");
  private static final int LONGEST_KEY = 500;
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
  private final OwnIdentifiers identifiers;

  /** Prepares to read one file. The prefix of identifiers may be empty. */
  public DspaceCsv(
      String name,
      ReadOptions options,
      @Nullable Charset encoding,
      String prefix,
      OwnIdentifiers identifiers) {
    this.identifiers = identifiers;
    this.prefix = prefix;
    this.encoding = encoding;
    this.name = name;
    this.options = options;
  }

  /** Gives each row to a sink. */
  public void read(InputStream in, Input.Sink sink) throws IOException {
    new CsvTable(name, options, encoding, cell -> COLUMN.matcher(cell).matches())
        .read(
            in,
            (header, cells, number, tooLarge) -> {
              Optional<String> fault = tooLarge.or(() -> fault(header, cells));
              if (fault.isPresent()) {
                refuse(header, cells, number, fault.get());
              } else {
                row(header, cells, number, sink);
              }
            });
  }

  private Optional<String> fault(List<String> header, List<String> cells) {
    if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank())) {
      return Optional.of(
          cells.size() + " cells under " + header.size() + " columns; is a separator not quoted?");
    }
    return cells.stream().anyMatch(cell -> cell.length() > options.maxValueLength())
        ? Optional.of(
            "a value is longer than the limit of " + options.maxValueLength() + " characters")
        : Optional.empty();
  }

  // After a separator that is not quoted, only the first cell is sure to stand in its column.
  private void refuse(List<String> header, List<String> cells, long number, String fault)
      throws IOException {
    if (!options.skipsRefused()) {
      throw new IOException(name + ": row " + number + ": " + fault);
    }
    boolean shifted = cells.size() > header.size();
    FoundRecord rest =
        fields(
            header,
            cells.stream()
                .limit(shifted ? 1 : header.size())
                .map(cell -> cell.length() > LONGEST_KEY ? "" : cell)
                .toList());
    Optional<String> stated =
        shifted && !prefix.isEmpty() ? Optional.empty() : statedIdentifier(rest);
    options
        .listener()
        .accept(
            Notice.skipped(
                name,
                stated.orElse("in row " + number),
                "row " + number + ": " + fault,
                null,
                true));
  }

  private void row(List<String> header, List<String> cells, long number, Input.Sink sink)
      throws IOException {
    if (cells.stream().map(CsvTable::trim).toList().equals(header)) {
      note("row " + number + ": a repeated header passed over");
      return;
    }
    FoundRecord row = fields(header, cells);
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

  private static FoundRecord fields(List<String> header, List<String> cells) {
    FoundRecord.Builder fields = FoundRecord.builder();
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).isBlank()) {
        continue;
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

  private Optional<String> statedIdentifier(FoundRecord fields) {
    return Dspace.handles(values(fields, Dspace.URI))
        .filter(handle -> !prefix.isEmpty())
        .findFirst()
        .map(prefix::concat)
        .or(
            () ->
                values(fields, "id")
                    // "+" marks a new item, which has no id yet.
                    .filter(given -> !given.equals("+"))
                    // Data tools write 12 as 12.0 in a column that has gaps.
                    .map(
                        given ->
                            OaiSyntax.madeUpIdentifier(given.replaceFirst("^(\\d+)\\.0$", "$1")))
                    .findFirst());
  }

  private String ownIdentifier(FoundRecord fields) {
    FoundRecord mapped = CROSSWALK.apply(fields);
    return identifiers.choose(
        mapped,
        prefix,
        OaiSyntax.madeUpIdentifier(
            UUID.nameUUIDFromBytes(mapped.toDublinCore().toString().getBytes(UTF_8)).toString()),
        name,
        options.listener());
  }

  private OaiRecord record(FoundRecord fields) {
    Instant accessioned =
        values(fields, Dspace.ACCESSIONED)
            .flatMap(time -> Syntax.time(time).stream())
            .findFirst()
            .orElse(Instant.EPOCH);
    return OaiRecord.of(
        OaiHeader.of(statedIdentifier(fields).orElseGet(() -> ownIdentifier(fields)), accessioned)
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
