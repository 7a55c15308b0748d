package org.driversdk.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.driversdk.validate.Report;
import org.driversdk.validate.Validator;
import org.driversdk.validate.Verdict;
import org.junit.jupiter.api.Test;

class SimpleExamplesTest {
  @Test
  void theExporterWritesCompliantRecords() throws IOException {
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    Exporter.export(xml);
    assertThat(
            Validator.builder()
                .build()
                .start()
                .add(new ByteArrayInputStream(xml.toByteArray()), "export")
                .report())
        .returns(Verdict.VALIDATED, Report::verdict)
        .returns(2L, Report::compliantRecords);
  }

  @Test
  void theNormalizersFlagWhatNeedsReview() {
    assertThat(String.join("\n", NormalizersOnly.lines()))
        .containsSubsequence(
            "-> de Smit, J. H., Jr.\n",
            "-> 2008-03-03\n",
            "-> 2007 (for review",
            "-> por\n",
            "-> ? (for review");
  }
}
