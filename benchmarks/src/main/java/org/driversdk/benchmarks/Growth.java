package org.driversdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.store.StoredRecord;
import org.driversdk.openaire.DataCite;
import org.driversdk.openaire.OpenAire;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.platforms.Formats;
import org.driversdk.platforms.Input;
import org.driversdk.platforms.WrittenRecord;
import org.driversdk.rioxx.Rioxx;
import org.driversdk.vocab.AccessLevel;

/** Measures how the work on one record grows with its authors, its files and its depth. */
public final class Growth {
  private static final int TIMES = 10;
  private static final int ROUNDS = 7;
  private static final RecordNormalizer NORMALIZER =
      RecordNormalizer.builder()
          .defaultPublisher("Example University")
          .doiPrefix("10.5555")
          .build();
  private static final Formats FORMATS =
      Formats.standard().with(DataCite.FORMAT).with(Rioxx.FORMAT);

  private record Cost(double millis, double megabytes) {}

  private Growth() {}

  /**
   * Prints the best time and the allocated memory for a large record, and for one of ten times its
   * size.
   */
  public static void main(String[] args) throws IOException {
    compare(
        "authors", 1500, size -> each(size, n -> "<creator>Ma" + letters(n) + ", Ada</creator>"));
    compare("authors with one name", 1500, size -> each(size, n -> "<creator>Wang, Y.</creator>"));
    compare(
        "files",
        2000,
        size -> each(size, n -> "<identifier>https://repo.example.org/" + n + ".pdf</identifier>"));
    compare(
        "files with a role and a lock",
        2000,
        size ->
            each(
                size,
                n ->
                    "<file objectType='fulltext' accessRightsURI='"
                        + (n % 2 == 0 ? AccessLevel.OPEN : AccessLevel.RESTRICTED).coarUri()
                        + "'>https://repo.example.org/f/"
                        + n
                        + "</file>"));
    compare(
        "levels",
        9,
        size ->
            "<description>"
                + ("<p>" + "tide ".repeat(4000)).repeat(size)
                + "</p>".repeat(size)
                + "</description>");
  }

  private static String letters(int number) {
    return String.valueOf(number)
        .chars()
        .mapToObj(digit -> Character.toString(digit - '0' + 'a'))
        .collect(Collectors.joining());
  }

  private static String each(int count, IntFunction<String> element) {
    return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining());
  }

  private static void compare(String what, int size, IntFunction<String> fields)
      throws IOException {
    Cost large = best(fields.apply(TIMES * size));
    Cost small = best(fields.apply(size));
    System.out.printf(
        Locale.ROOT,
        "%,d %s: %.0f ms and %.0f MB, which is %.1f and %.1f times those of %,d%n",
        TIMES * size,
        what,
        large.millis(),
        large.megabytes(),
        large.millis() / small.millis(),
        large.megabytes() / small.megabytes(),
        size);
  }

  private static Cost best(String fields) throws IOException {
    // Only a richer format than oai_dc has files as such.
    String root = fields.startsWith("<file") ? "resource" : "dc";
    byte[] xml =
        ("<o:"
                + root
                + " xmlns:o='"
                + (root.equals("dc") ? Namespaces.OAI_DC : OpenAire.NAMESPACE)
                + "' xmlns='"
                + Namespaces.DC
                + "'><title>Tides</title><creator>Harlow, Ann</creator><date>2020</date><language>en</language>"
                + "<identifier>https://repo.example.org/1</identifier><identifier>doi:10.5555/1</identifier><identifier>https://repo.example.org/a.pdf</identifier>"
                + fields
                + "</o:"
                + root
                + ">")
            .getBytes(UTF_8);
    com.sun.management.ThreadMXBean thread =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Cost best = new Cost(Double.MAX_VALUE, 0);
    for (int round = 0; round < ROUNDS; round++) {
      long bytes = thread.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      Input.of(new ByteArrayInputStream(xml), "record")
          .forEach(ReadOptions.builder().listener(notice -> {}).build(), Growth::prepare);
      best =
          new Cost(
              Math.min(best.millis(), (System.nanoTime() - start) / 1e6),
              (thread.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
    }
    return best;
  }

  // What a refresh does: every format with its ledger, packed for the store.
  private static void prepare(OaiRecord found) {
    ConvertedRecord record = ConvertedRecord.of(found, NORMALIZER).orElseThrow();
    StoredRecord.Builder stored = StoredRecord.builder(record.header());
    for (RecordFormat format : FORMATS.formats()) {
      WrittenRecord written = record.write(format);
      stored
          .xml(format.info(), written.xml().orElseThrow())
          .note(written.ledger().size() + " entries");
    }
    stored.build();
  }
}
