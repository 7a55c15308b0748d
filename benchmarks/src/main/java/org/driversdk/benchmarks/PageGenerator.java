package org.driversdk.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.ListRecordsWriter;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;

/**
 * Makes records of about 2 KB, as untidy as a DSpace repository's: three dates, labels for type and
 * language, accents, and now and then markup or a name in running order.
 */
final class PageGenerator {
  private static final List<String> WORDS =
      List.of(
          "the of and in a to salinity estuary sediment model transport seasonal variation analysis results show that coastal communities depend on measured growth rates between regional policy education data"
              .split(" ", -1));
  private static final List<String> GIVEN =
      List.of(
          "Ann",
          "John F.",
          "María José",
          "Ute",
          "Pieter",
          "Wei",
          "R. Kyle",
          "Émile",
          "Olaf",
          "Priya");
  private static final List<String> FAMILY =
      List.of(
          "Harlow",
          "Brandt",
          "García López",
          "van der Kolk",
          "Moreau",
          "Zhang",
          "O'Keeffe",
          "Petrova",
          "Ødegård",
          "Nakamura");

  private final Random random = new Random(1);

  static void write(OutputStream out, int records) throws IOException {
    PageGenerator generator = new PageGenerator();
    ListRecordsWriter writer =
        ListRecordsWriter.open(out, "https://repo.example.org/oai", OaiDc.INFO, Instant.EPOCH);
    for (int id = 0; id < records; id++) {
      writer.write(generator.record(id));
    }
    writer.finish();
  }

  private OaiRecord record(int id) {
    Instant time = Instant.parse("2020-01-01T00:00:00Z").plusSeconds(60L * id);
    DublinCore.Builder dc = DublinCore.builder().add(DcElement.TITLE, words(9));
    for (int authors = 1 + random.nextInt(3); authors > 0; authors--) {
      dc.add(
          DcElement.CREATOR,
          random.nextInt(10) == 0
              ? pick(GIVEN) + " " + pick(FAMILY)
              : pick(FAMILY) + ", " + pick(GIVEN));
    }
    for (int subjects = 0; subjects < 3; subjects++) {
      dc.add(DcElement.SUBJECT, words(2));
    }
    dc.add(
            DcElement.DESCRIPTION,
            words(50)
                + (id % 20 == 0 ? " <i>Zostera</i> & " : id % 5 == 0 ? " – 20 °C – " : " ")
                + words(50))
        .add(DcElement.PUBLISHER, "Example University")
        .add(DcElement.DATE, time.toString())
        .add(DcElement.DATE, time.toString())
        .add(DcElement.DATE, id % 25 == 0 ? "May 2013" : String.valueOf(1950 + random.nextInt(70)))
        .add(DcElement.TYPE, pick(List.of("Article", "Thesis", "Book chapter", "text")))
        .add(DcElement.FORMAT, "application/pdf")
        .add(DcElement.IDENTIFIER, "http://hdl.handle.net/1234/" + id)
        .add(DcElement.LANGUAGE, pick(List.of("en_US", "en", "English", "spa")))
        .add(
            DcElement.RIGHTS,
            pick(
                List.of(
                    "Copyright is retained by the author.",
                    "http://creativecommons.org/licenses/by/4.0/")));
    return OaiRecord.of(
        OaiHeader.of("oai:repo.example.org:1234/" + id, time)
            .withSets(List.of("com_1234_1", "col_1234_" + id % 9)),
        OaiDc.toXml(dc.build()));
  }

  private String words(int count) {
    return Stream.generate(() -> pick(WORDS)).limit(count).collect(Collectors.joining(" "));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
