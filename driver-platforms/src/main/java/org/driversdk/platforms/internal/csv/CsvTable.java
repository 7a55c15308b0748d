package org.driversdk.platforms.internal.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.driversdk.oai.Notice;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.file.Spool;
import org.driversdk.oai.internal.xml.Decoding;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV as spreadsheets save it: in any usual encoding, with any usual separator, and with
 * other rows above the header.
 */
final class CsvTable {
  interface Rows {
    /**
     * Takes a row. One that is past a limit comes with its fault, and only with its short cells.
     */
    void accept(List<String> header, List<String> cells, long number, Optional<String> fault)
        throws IOException;
  }

  private static final int MOST_ROWS_ABOVE_HEADER = 50;
  static final String ADVICE =
      "save it as UTF-8, or name its encoding, as with --encoding windows-1251";
  private static final int HEAD_CHARS = 1 << 18;

  private record Layout(char separator, long headerRow, long knownColumns) {}

  private final String name;
  private final ReadOptions options;
  private final Predicate<String> isColumn;
  private final @Nullable Charset encoding;

  CsvTable(
      String name, ReadOptions options, @Nullable Charset encoding, Predicate<String> isColumn) {
    this.encoding = encoding;
    this.name = name;
    this.options = options;
    this.isColumn = isColumn;
  }

  void read(InputStream raw, Rows rows) throws IOException {
    // Only the whole file shows its encoding, so it is read twice.
    try (Spool spool = new Spool()) {
      byte[] head = raw.readNBytes(HEAD_CHARS);
      Layout layout = layout(head);
      spool.write(head);
      raw.transferTo(spool);
      read(open(spool), layout, rows);
    }
  }

  private void read(Reader text, Layout layout, Rows rows) throws IOException {
    List<String> header = List.of();
    long number = 0;
    BoundedRows bounded = new BoundedRows(text, layout.separator(), options);
    try (CSVParser parser = format(layout.separator()).parse(bounded)) {
      for (Iterator<CSVRecord> all = parser.iterator(); all.hasNext(); ) {
        CSVRecord row = all.next();
        number = row.getRecordNumber();
        Optional<String> fault = bounded.fault(number);
        if (fault.isPresent() && number <= layout.headerRow()) {
          throw new IOException(name + ": row " + number + ": " + fault.get());
        } else if (fault.isPresent()) {
          rows.accept(header, row.toList(), number, fault);
        } else if (number == layout.headerRow()) {
          header = row.stream().map(CsvTable::trim).toList();
        } else if (number > layout.headerRow()
            && !row.stream().allMatch(cell -> trim(cell).isEmpty())) {
          if (row.size() < header.size() && !all.hasNext() && !bounded.isAtLineEnd()) {
            options
                .listener()
                .accept(
                    Notice.of(
                        Notice.Kind.INCOMPLETE,
                        name,
                        null,
                        "row "
                            + number
                            + " is short and has no line end, so the file is cut off; that row is passed over"));
          } else {
            rows.accept(header, row.toList(), number, fault);
          }
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(
          name + ": row " + (number + 1) + ": " + requireNonNull(e.getCause()).getMessage(), e);
    }
  }

  static String trim(String cell) {
    return cell.replace('\u00A0', ' ').replace("\uFEFF", "").replace("\u200B", "").strip();
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private Layout layout(byte[] head) throws IOException {
    BufferedInputStream in = new BufferedInputStream(new ByteArrayInputStream(head));
    Charset marked = Decoding.markedEncoding(in);
    String text =
        new String(
            in.readAllBytes(),
            marked != null ? marked : Objects.requireNonNullElse(encoding, ISO_8859_1));
    Layout best = new Layout(',', 0, 0);
    for (char separator : new char[] {',', ';', '\t'}) {
      try (CSVParser parser =
          format(separator)
              .builder()
              .setLenientEof(true)
              .setTrailingData(true)
              .get()
              .parse(new StringReader(text))) {
        Optional<Layout> found =
            parser.stream()
                .limit(MOST_ROWS_ABOVE_HEADER)
                .map(
                    row ->
                        new Layout(
                            separator,
                            row.getRecordNumber(),
                            row.stream().map(CsvTable::trim).filter(isColumn).count()))
                .max(Comparator.comparingLong(Layout::knownColumns));
        best =
            found.isPresent() && found.get().knownColumns() > best.knownColumns()
                ? found.get()
                : best;
      }
    }
    if (best.knownColumns() == 0) {
      throw new IOException(
          name
              + (text.startsWith("PK\3\4")
                  ? ": a ZIP file or workbook; save it as CSV"
                  : ": neither XML nor a DSpace CSV export: no header with columns such as dc.title, between commas, semicolons or tabs"));
    }
    return best;
  }

  private Reader open(Spool spool) throws IOException {
    Charset charset = Decoding.markedEncoding(new BufferedInputStream(spool.open()));
    charset = charset != null ? charset : encoding;
    if (charset == null) {
      charset = isUtf8(spool) ? UTF_8 : western(spool);
    }
    BufferedInputStream in = new BufferedInputStream(spool.open());
    Decoding.markedEncoding(in);
    return new InputStreamReader(in, charset.newDecoder());
  }

  // Western text has its accents between plain letters; other scripts come in runs of high bytes.
  private Charset western(Spool spool) throws IOException {
    long high = 0;
    long inRuns = 0;
    InputStream in = new BufferedInputStream(spool.open());
    for (int b = in.read(), run = 0; b >= 0; b = in.read()) {
      run = b < 0x80 ? 0 : run + 1;
      high += run > 0 ? 1 : 0;
      if (run >= 3) {
        inRuns += run == 3 ? 3 : 1;
      }
    }
    if (inRuns * 3 > high) {
      throw new IOException(name + ": neither UTF-8 nor Windows-1252; " + ADVICE);
    }
    options
        .listener()
        .accept(
            Notice.of(
                Notice.Kind.ENCODING,
                name,
                null,
                "not UTF-8, so read as Windows-1252; if that is wrong, " + ADVICE));
    return Charset.forName("windows-1252");
  }

  private boolean isUtf8(Spool spool) throws IOException {
    boolean valid = false;
    boolean invalid = false;
    Reader in =
        new InputStreamReader(
            spool.open(),
            UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\uFFFF"));
    char[] chars = new char[8192];
    for (int count = in.read(chars); count >= 0; count = in.read(chars)) {
      for (int i = 0; i < count; i++) {
        invalid |= chars[i] == '\uFFFF';
        valid |= chars[i] >= 0xC0 && chars[i] < 0x180;
      }
    }
    if (valid && invalid) {
      throw new IOException(name + ": partly UTF-8 and partly another encoding; " + ADVICE);
    }
    return !invalid;
  }
}
