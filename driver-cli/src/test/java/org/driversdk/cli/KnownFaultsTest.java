package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small records that were once read wrongly. */
class KnownFaultsTest {
  private static final Path RECORDS = Path.of("src/test/resources/faults");
  @TempDir Path folder;

  static Stream<Arguments> rightValues() throws IOException {
    return Stream.of(Files.readString(RECORDS.resolve("right-values.txt")).split("\n(?! )", 0))
        .filter(block -> !block.startsWith("#"))
        .map(block -> block.lines().map(String::strip).toList())
        .map(
            lines ->
                Arguments.of(
                    lines.get(0).split(" ", 2)[0],
                    lines.get(0).split(" ", 2)[1],
                    lines.subList(1, lines.size())));
  }

  @ParameterizedTest(name = "{0} as {1}")
  @MethodSource("rightValues")
  void givesTheRightValues(String file, String view, List<String> texts) throws IOException {
    Path changes = folder.resolve("changes.csv");
    Path own = RECORDS.resolve(file.replace(".xml", "").concat(".properties"));
    Path settings = Files.exists(own) ? own : Files.createFile(folder.resolve("none.properties"));
    Run run =
        Run.of(
            "convert",
            RECORDS.resolve(file),
            "--settings",
            settings,
            "--changes",
            changes,
            "--to",
            view.replace("changes", "oai_dc"));
    assertThat(run.exit()).as(run.err()).isZero();
    String result =
        view.equals("changes")
            ? Files.readString(changes)
            : run.out().replaceAll("(</?)\\w+:", "$1");
    for (String text : texts) {
      String pattern =
          Stream.of(text.replaceFirst("^!", "").split("…", 0))
              .map(Pattern::quote)
              .collect(Collectors.joining(".*", "(?s)", ""));
      assertThat(Pattern.compile(pattern).matcher(result).find())
          .as("%s in %s", text, result)
          .isEqualTo(!text.startsWith("!"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"oaire-handle.xml", "oaire-41.xml"})
  void whatTheGuidelinesPrescribeIsOnlyAdvisedAgainst(String file) throws IOException {
    assertThat(Run.of("validate", RECORDS.resolve(file), "--profile", "openaire4"))
        .returns(0, Run::exit)
        .matches(run -> run.out().contains("oaire.schema"));
    byte[] anonymous =
        Files.readString(RECORDS.resolve(file))
            .replaceAll("(?s)<\\w*:?creators>.*creators>", "")
            .getBytes(UTF_8);
    assertThat(Run.withInput(anonymous, "validate", "-", "--profile", "openaire4"))
        .returns(1, Run::exit);
  }

  @Test
  void surveyListsOnlyWhatStaysUnresolvedAndThePlacesThatNothingReads() throws IOException {
    String eprint =
        "<eprint xmlns='http://eprints.org/ep2/data/2.0'><eprintid>1</eprintid><title>T</title><type>thesis</type><thesis_type>masters</thesis_type><shelf>7</shelf></eprint>";
    assertThat(Run.withInput(eprint.getBytes(UTF_8), "survey", "-").out())
        .contains("eprints.shelf")
        .doesNotContain("= thesis");
  }

  @Test
  void anItemThatIsNoWorkIsCounted() {
    assertThat(Run.of("convert", RECORDS.resolve("dspace7-person.xml")).err())
        .contains("1 passed over", "Person");
  }
}
