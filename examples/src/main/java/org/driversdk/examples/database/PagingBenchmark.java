package org.driversdk.examples.database;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.provider.OaiProvider;

/** Measures what the first, second and last page of a large repository cost. */
public final class PagingBenchmark {
  private static final int ROUNDS = 100;

  private PagingBenchmark() {}

  /**
   * Takes an optional JDBC URL (by default SQLite in {@code benchmark.db}) and number of records
   * (1,000,000).
   */
  public static void main(String[] args) throws SQLException, IOException {
    try (Database database = new Database(args.length > 0 ? args[0] : "jdbc:sqlite:benchmark.db")) {
      database.fill(args.length > 1 ? Long.parseLong(args[1]) : 1_000_000);
      OaiProvider provider = RepositoryServer.provider(database, "http://127.0.0.1");
      List<String> pages = walk(provider);
      List<String> chosen =
          List.of(
              pages.get(0), pages.get(Math.min(1, pages.size() - 1)), pages.get(pages.size() - 1));
      double[][] millis = new double[chosen.size()][ROUNDS];
      // The pages take turns, so that a change in the machine's load hits all alike.
      for (int round = 0; round < ROUNDS; round++) {
        for (int page = 0; page < chosen.size(); page++) {
          long start = System.nanoTime();
          provider.handle(chosen.get(page), OutputStream.nullOutputStream());
          millis[page][round] = (System.nanoTime() - start) / 1e6;
        }
      }
      double[] medians =
          Arrays.stream(millis)
              .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[ROUNDS / 2])
              .toArray();
      System.out.printf(
          Locale.ROOT,
          "%d pages. Median ms: first %.2f (with the count), second %.2f, last %.2f. last/first %.2f, last/second %.2f%n",
          pages.size(),
          medians[0],
          medians[1],
          medians[2],
          medians[2] / medians[0],
          medians[2] / medians[1]);
    }
  }

  private static List<String> walk(OaiProvider provider) throws IOException {
    List<String> queries = new ArrayList<>();
    for (Optional<String> query = Optional.of("verb=ListRecords&metadataPrefix=oai_dc");
        query.isPresent(); ) {
      queries.add(query.get());
      ByteArrayOutputStream page = new ByteArrayOutputStream();
      provider.handle(query.get(), page);
      try (OaiReader reader =
          OaiReader.open(
              new ByteArrayInputStream(page.toByteArray()), "page", ReadOptions.defaults())) {
        reader.records().forEach(record -> {});
        query = reader.resumptionToken().map(token -> "verb=ListRecords&resumptionToken=" + token);
      }
    }
    return queries;
  }
}
