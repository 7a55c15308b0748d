package org.driversdk.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Place;

/** The CSV of every change, for a person with a spreadsheet. */
public final class ChangeLog {
  private final CSVPrinter csv;

  /** Starts the file with its header. */
  public ChangeLog(OutputStream out) throws IOException {
    csv =
        CSVFormat.RFC4180
            .builder()
            .setQuoteMode(QuoteMode.ALL)
            .get()
            .print(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
    row(
        "source",
        "identifier",
        "element",
        "original",
        "value",
        "status",
        "note",
        "reason",
        "place");
  }

  /** Lists the ledger of a record. */
  public void add(String source, String identifier, List<LedgerEntry> ledger) throws IOException {
    for (LedgerEntry entry : ledger) {
      row(
          source,
          identifier,
          entry.name(),
          entry.text(),
          String.join(" | ", entry.values()),
          entry.outcome().name(),
          entry.note(),
          entry.reason().code(),
          entry.place().map(Place::toString).orElse(""));
    }
  }

  /** Passes the rows on. */
  public void flush() throws IOException {
    csv.flush();
  }

  private void row(String... cells) throws IOException {
    csv.printRecord(Arrays.stream(cells).map(ChangeLog::asText).toList());
  }

  // An apostrophe keeps a spreadsheet from running the cell as a formula.
  private static String asText(String given) {
    String cell = Syntax.toXmlText(given);
    String start = cell.stripLeading();
    return cell.startsWith("\t")
            || cell.startsWith("\r")
            || (!start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0)
        ? "'" + cell
        : cell;
  }
}
