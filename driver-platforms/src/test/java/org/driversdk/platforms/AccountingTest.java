package org.driversdk.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.didl.Mods;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Omission;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.openaire.OpenAire;
import org.driversdk.vocab.RelationType;
import org.junit.jupiter.api.Test;

/** Every value of an input is written, changed or listed as left out. */
class AccountingTest {
  private static final Pattern TEXT = Pattern.compile("(?<=>)[^<\\s][^<]*(?=</)");
  private static final Pattern END_TAG = Pattern.compile("</[^>]+>");
  private static final String MARK = "Zqxmark";

  private static String account(WrittenRecord written) {
    return (written.xml().orElseThrow().xml() + written.ledger()).toLowerCase(Locale.ROOT);
  }

  private static List<Omission> leftOut(ConvertedRecord record, RecordFormat format) {
    return record.write(format).ledger().stream()
        .filter(entry -> entry.outcome() == Outcome.LEFT_OUT)
        .map(LedgerEntry::toOmission)
        .toList();
  }

  // The exceptions are the plumbing, what is private, and the values that steer a choice.
  private static boolean isUnlisted(String before) {
    return before.matches(
        "(?s).*(?:<(?:eprintid|rev_number|eprint_status|userid|dir|lastmod|datestamp|filename|main|mime_type|format|id|suggestions|date_type|full_text_status|schemaVersion|\\w*mail)|name=\"(?:name|authority|confidence|group|action|start-date|format|identifier|lastModifyDate|mail)\"|provenance[^/]*)>?");
  }

  @Test
  void anyValueThatIsReplacedShowsInTheAccount() throws IOException {
    List<String> lost = new ArrayList<>();
    int tried = 0;
    for (String name : Samples.NAMES) {
      String xml = Samples.sample(name).replaceFirst("(?s)</eprint>.*</eprint>", "</eprint>");
      for (MatchResult value : TEXT.matcher(xml).results().toList()) {
        String before = xml.substring(0, value.start());
        if (!isUnlisted(before)
            && !value.group().matches("(?s).*(?:^public$|@|license\\.txt|small\\.|VersionOf).*")) {
          tried++;
          lost.addAll(
              formatsThatLose(before + MARK + xml.substring(value.end()))
                  .map(format -> name + " " + value.group() + " " + format)
                  .toList());
        }
      }
    }
    assertThat(tried).isGreaterThan(100);
    assertThat(lost).isEmpty();
  }

  @Test
  void anElementThatNoReaderKnowsIsListedWhereverItStands() throws IOException {
    List<String> lost = new ArrayList<>();
    for (String name : List.of("mods", "openaire", "qdc", "ojs")) {
      String xml = Samples.sample(name);
      for (MatchResult end : END_TAG.matcher(xml).results().toList()) {
        lost.addAll(
            formatsThatLose(
                    xml.substring(0, end.start())
                        + "<novel>"
                        + MARK
                        + "</novel>"
                        + xml.substring(end.start()))
                .map(format -> name + " " + end.group() + " " + format)
                .toList());
      }
    }
    assertThat(lost).isEmpty();
  }

  private static Stream<String> formatsThatLose(String xml) throws IOException {
    ConvertedRecord record = Samples.converted(xml);
    return Formats.standard().formats().stream()
        .filter(
            format ->
                record.write(format).xml().isPresent()
                    && !account(record.write(format)).contains(MARK.toLowerCase(Locale.ROOT)))
        .map(format -> format.info().prefix());
  }

  @Test
  void everyStandardFieldIsAccountedFor() throws IllegalAccessException {
    List<String> names =
        new ArrayList<>(Stream.of(RelationType.values()).map(FieldNames::relation).toList());
    for (java.lang.reflect.Field constant : FieldNames.class.getFields()) {
      names.add((String) constant.get(null));
    }
    for (String name : names) {
      NormalizedRecord result =
          Samples.NORMALIZER.normalize(FoundRecord.builder().add(name, MARK).build());
      for (XmlFragment written :
          List.of(
              OaiDc.toXml(result.values()),
              Mods.toXml(result.values()),
              OpenAire.toXml(result.values()))) {
        assertThat(
                written.xml()
                    + written.omitted(result.values())
                    + result.omissions()
                    + result.changes())
            .as(name)
            .containsIgnoringCase(MARK);
      }
    }
  }

  @Test
  void aPrivateValueIsListedByNameOnlyAndAWrittenOneNotAtAll() throws IOException {
    for (String name : Samples.NAMES) {
      ConvertedRecord record = Samples.converted(Samples.sample(name));
      assertThat(account(record.write(Mods.FORMAT))).as(name).doesNotContain("@example.org");
    }
    ConvertedRecord xoai = Samples.converted(Samples.sample("xoai"));
    assertThat(leftOut(xoai, Mods.FORMAT))
        .contains(new Omission("dc.description.provenance", "", "private"));
    ConvertedRecord eprint = Samples.converted(Samples.sample("eprints"));
    assertThat(leftOut(eprint, OpenAire.FORMAT).toString())
        .doesNotContain("cc_by", "creativecommons");
  }

  @Test
  void aSettingMapsAPlaceThatNothingReads() throws IOException {
    OaiRecord record = Samples.first(Samples.sample("qdc"));
    String place =
        ConvertedRecord.of(record, Samples.NORMALIZER).orElseThrow().unmappedFields().get(0);
    ConvertedRecord mapped =
        ConvertedRecord.of(
                record,
                Samples.NORMALIZER.toBuilder().mapField(place, FieldNames.DESCRIPTION).build())
            .orElseThrow();
    assertThat(mapped.dublinCore().values(DcElement.DESCRIPTION)).contains("Gift");
    assertThat(mapped.unmappedFields()).isEmpty();
  }

  @Test
  void aLocalTypeThatIsWrittenAsCoarsLabelIsNotListed() throws IOException {
    ConvertedRecord record = Samples.converted(Samples.sample("datacite"));
    assertThat(leftOut(record, OpenAire.FORMAT))
        .noneMatch(omission -> omission.text().equals("JournalArticle"));
  }

  @Test
  void aBoxWithoutNumbersIsListed() throws IOException {
    String box =
        Stream.of(
                "northBoundLatitude",
                "southBoundLatitude",
                "eastBoundLongitude",
                "westBoundLongitude")
            .map("<%1$s>limit=1</%1$s>"::formatted)
            .collect(Collectors.joining());
    ConvertedRecord record =
        Samples.converted(
            Samples.sample("datacite")
                .replace(
                    "<language>",
                    "<geoLocation><geoLocationBox>"
                        + box
                        + "</geoLocationBox></geoLocation><language>"));
    assertThat(record.values().orElseThrow().coverage()).isEmpty();
    assertThat(record.normalized().orElseThrow().omissions().toString()).contains("limit=1");
  }
}
