package org.driversdk.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaReferenciaTest {
  private static final String TERMS = "info:eu-repo/semantics/";
  private static final Validator VALIDATOR =
      Validator.builder().profile(Profile.LAREFERENCIA).build();
  private static final Map<String, String> GOOD =
      Map.of(
          "title",
          "Mareas",
          "creator",
          "Ruiz, Ana",
          "date",
          "2020",
          "identifier",
          "https://repo.example.org/1?a=b&c=d",
          "rights",
          "~openAccess",
          "type",
          "~article ~publishedVersion",
          "subject",
          "sal",
          "description",
          "Resumen",
          "language",
          "spa",
          "format",
          "application/pdf");

  @ParameterizedTest
  @CsvSource({
    "date,2020-03-04T10:00:00Z,",
    "date,marzo 2020,",
    "date,2020-3,date",
    "title,'',title",
    "creator,'',creator",
    "identifier,urn:nbn:es:1 http://hdl.handle.net/10/1,",
    "identifier,http://hdl.handle.net/123456789/1,identifier",
    "identifier,https://a.org/a%20b,identifier",
    "identifier,https://a.org/#1,identifier",
    "identifier,https://a.org/a+b,identifier",
    "rights,~closedAccess,access",
    "rights,~openAccess ~restrictedAccess,access",
    "rights,~openAccess ~openAccess,access",
    "rights,CC-BY,access",
    "rights,~embargoedAccess,embargo-end",
    "type,~dataset ~draft,",
    "type,~other ~draft,type",
    "type,~book ~report ~draft,type",
    "type,~masterThesis ~draft,contributor",
    "type,~book,version",
    "type,~book ~draft ~acceptedVersion,version",
    "language,es,language",
    "format,PDF,format",
    "subject,'',subject",
    "description,'',description",
    "relation,'',relation"
  })
  void eachRuleFindsItsFault(String element, String values, String rule) {
    Map<String, String> fields = new HashMap<>(GOOD);
    fields.put("relation", "Serie");
    fields.put(element, values);
    DublinCore.Builder record = DublinCore.builder();
    fields.forEach(
        (name, texts) ->
            Stream.of(texts.split(" ", 0))
                .forEach(
                    text ->
                        record.add(
                            DcElement.fromLocalName(name).orElseThrow(),
                            text.replace("~", TERMS))));
    assertThat(VALIDATOR.check(record.build()))
        .extracting(finding -> finding.rule().id())
        .isEqualTo(rule == null ? List.of() : List.of("lareferencia." + rule));
  }
}
