package org.driversdk.validate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static Report report() {
    Validation validation =
        Validator.builder().maxExamples(2).estimateRepairs(true).build().start();
    DublinCore good = Samples.THESIS.toDublinCore();
    for (int i = 0; i < 10; i++) {
      DublinCore.Builder record = good.toBuilder().remove(DcElement.PUBLISHER);
      if (i < 7) {
        record.add(DcElement.DESCRIPTION, "<script>alert(\"x\\\n\")</script>{{body}}");
      }
      if (i < 3) {
        record.remove(DcElement.CREATOR);
      }
      validation.add(
          OaiRecord.of(
              OaiHeader.of("oai:example.org:<b>" + i, Samples.TIME), OaiDc.toXml(record.build())));
    }
    return validation.report();
  }

  @Test
  void countsAreExactAndTheWorstComesFirst() {
    Report report = report();
    assertThat(report)
        .returns(10L, Report::records)
        .returns(3L, Report::compliantRecords)
        .returns(OptionalLong.of(4), Report::repairableRecords);
    assertThat(report.toText())
        .containsSubsequence(
            "not compliant",
            "dc.no-markup",
            "7 of 10 fail",
            "dc.creator",
            "Recommended",
            "dc.publisher",
            "Not checked (needs the repository's base URL): oai.protocol");
    assertThat(report.checklist()).isNotEmpty();
    assertThat(report.toText()).contains("Quality labels");
    assertThat(report.rule("dc.no-markup").examples()).hasSize(2);
    assertThat(report.rule("dc.title").outcome()).isEqualTo(RuleResult.Outcome.PASSED);
  }

  @Test
  void jsonHasTheDocumentedShape() throws IOException {
    JsonNode json = new ObjectMapper().readTree(report().toJson());
    assertThat(
            Stream.of(
                    "/verdict",
                    "/records",
                    "/compliantRecords",
                    "/rules/0/id",
                    "/rules/0/level",
                    "/rules/0/passed",
                    "/rules/0/failed",
                    "/rules/0/examples/0/fix")
                .map(path -> json.at(path).asText()))
        .containsExactly(
            "not-compliant", "10", "3", "dc.no-markup", "mandatory", "3", "7", "{{body}}");
    assertThat(json.get("rules"))
        .filteredOn(rule -> rule.get("id").asText().startsWith("oai."))
        .isNotEmpty()
        .allMatch(
            rule ->
                rule.get("outcome").asText().equals("not-checked")
                    && rule.get("passed").asInt() == 0);
  }

  @Test
  void htmlIsSelfContainedAndEscapesRecordText() {
    assertThat(report().toHtml())
        .contains("&lt;script&gt;", "org:&lt;b&gt;0", "width:30%", "<b>4</b> more")
        .doesNotContain("<script", "src=", "href=");
  }
}
