package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DspaceCsvTest {
  private static final String CSV =
      """
      id,collection,dc.title[en_US],dc.contributor.author,dc.date.issued,dc.date.accessioned,dc.description.provenance[en],dc.identifier.uri,local.shelf
      7,1/2,"Café – std::vector
      in use",Ann Harlow::5f3c-77::600||Ute Brandt,2001,2020-01-02T03:04:05Z,Submitted by a@example.org,http://hdl.handle.net/1/7,B2
      """;

  private static Run convert(byte[] csv) {
    return Run.withInput(csv, "convert", "-", "--to", "jsonl");
  }

  @Test
  void aRowBecomesARecordWithoutItsProvenance() {
    Run run = convert(CSV.getBytes(UTF_8));
    assertThat(run.out())
        .isEqualTo(
            "{\"identifier\":\"oai:local.invalid:7\",\"datestamp\":\"2020-01-02T03:04:05Z\",\"deleted\":false,\"sets\":[\"col_1_2\"],\"dc\":{\"title\":[\"Café – std::vector in use\"],\"creator\":[\"Harlow, A. (Ann)\",\"Brandt, U. (Ute)\"],"
                + "\"date\":[\"2001\"],\"type\":[\"info:eu-repo/semantics/other\"],\"identifier\":[\"http://hdl.handle.net/1/7\"]}}\n");
    assertThat(run.err())
        .contains("nothing reads this place: local.shelf", "private: dc.description.provenance")
        .doesNotContain("@");
  }

  @Test
  void spreadsheetsWaysOfSavingGiveTheSameRecord() {
    String header = CSV.lines().findFirst().orElseThrow();
    for (byte[] saved :
        List.of(
            ("\uFEFF" + CSV).getBytes(UTF_8),
            CSV.replace(',', '\t').getBytes(UTF_16),
            CSV.getBytes(Charset.forName("windows-1252")),
            ("sep=;\n" + CSV.replace(',', ';')).getBytes(UTF_8),
            ("Export of May,,\n\n" + CSV + ",,,\n\n").replace("\n", "\r\n").getBytes(UTF_8),
            CSV.replace(header, header.toUpperCase(Locale.ROOT).replace(",", " , "))
                .getBytes(UTF_8))) {
      assertThat(convert(saved).out()).isEqualTo(convert(CSV.getBytes(UTF_8)).out());
    }
  }

  @Test
  void anIdWrittenAsADecimalKeepsItsIdentifier() {
    assertThat(convert("id,dc.title\n12.0,Tides\n".getBytes(UTF_8)).out())
        .contains("\"oai:local.invalid:12\"");
  }

  @Test
  void aBrokenFileGetsItsRowAndCause() {
    assertThat(convert((CSV + "8,,\"open").getBytes(UTF_8)))
        .returns(2, Run::exit)
        .extracting(Run::err)
        .asString()
        .contains("row 3");
    assertThat(convert((CSV + "8,,a,b,c,d,e,f,g,h").getBytes(UTF_8)).err())
        .contains("row 3", "10 cells under 9 columns");
    assertThat(convert("title,author\na,b".getBytes(UTF_8)).err()).contains("dc.title");
  }

  @Test
  void noCellOfTheChangesRunsAsAFormula(@TempDir Path folder) throws IOException {
    Path changes = folder.resolve("changes.csv");
    assertThat(
            Run.withInput(
                    "id,dc.title,dc.date.issued\n1,=SUM(<b>A1</b>),@home".getBytes(UTF_8),
                    "convert",
                    "-",
                    "--changes",
                    changes)
                .exit())
        .isZero();
    assertThat(Files.readString(changes))
        .contains(
            "\"title\",\"'=SUM(<b>A1</b>)\",\"'=SUM(A1)\",\"CONVERTED\"",
            "\"'@home\"",
            "\"creator\",\"\",\"\",\"UNRESOLVED\"");
  }
}
