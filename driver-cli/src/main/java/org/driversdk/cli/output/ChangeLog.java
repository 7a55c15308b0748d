package org.driversdk.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.driversdk.model.DcElement;
import org.driversdk.model.Omission;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.Change;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.Status;
import org.driversdk.vocab.AccessLevel;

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
    row("source", "identifier", "element", "original", "value", "status", "note");
  }

  /** Lists the changes to a record, and what it lacks. */
  public void add(String source, String identifier, NormalizedRecord record) throws IOException {
    for (Change change : record.changes()) {
      row(
          source,
          identifier,
          change.element().localName(),
          change.original().orElse(""),
          String.join(" | ", change.values()),
          change.status().name(),
          change.note());
    }
    for (DcElement element : record.missing()) {
      row(
          source,
          identifier,
          element.localName(),
          "",
          "",
          Status.UNRESOLVED.name(),
          "mandatory, and missing");
    }
  }

  /**
   * Lists the info:eu-repo terms that a record came with, and that oai_openaire spells as COAR
   * does.
   */
  public void addCoarTerms(String source, String identifier, NormalizedRecord record)
      throws IOException {
    PublicationValues values = record.values();
    Map<String, String> terms = new LinkedHashMap<>();
    values
        .publicationType()
        .ifPresent(
            type -> terms.put(type.uri(), values.coarType().orElseThrow().inOpenAire4().uri()));
    values
        .version()
        .ifPresent(version -> terms.put(version.uri(), values.coarVersion().orElseThrow().uri()));
    values.accessLevel().ifPresent(level -> terms.put(level.uri(), level.coarUri()));
    record.changes().forEach(change -> change.values().forEach(terms::remove));
    for (Map.Entry<String, String> term : terms.entrySet()) {
      DcElement element =
          AccessLevel.fromUri(term.getKey()).isPresent() ? DcElement.RIGHTS : DcElement.TYPE;
      row(
          source,
          identifier,
          element.localName(),
          term.getKey(),
          term.getValue(),
          Status.CONVERTED.name(),
          "written as COAR's term");
    }
  }

  /** Lists the values of a record that are left out. */
  public void add(String source, String identifier, List<Omission> omissions) throws IOException {
    for (Omission omission : omissions) {
      row(source, identifier, omission.place(), omission.text(), "", "LEFT_OUT", omission.reason());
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
