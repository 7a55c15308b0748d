package org.driversdk.normalize.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.NameStyle;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.vocab.PublicationType;
import org.junit.jupiter.api.Test;

class RecentTest {
  @Test
  void aRepeatedValueIsReadOnceUnlessItIsLong() {
    List<String> read = new ArrayList<>();
    Recent<Boolean> recent = new Recent<>(read::add);
    String essay = "a".repeat(5000);
    List.of("Article", "Article", essay, essay).forEach(recent::of);
    assertThat(read).containsExactly("Article", essay, essay);
  }

  @Test
  void threadsThatShareSlotsEachGetTheirOwnResult() {
    Recent<Integer> recent = new Recent<>(Integer::valueOf);
    assertThat(
            IntStream.range(0, 200_000)
                .parallel()
                .filter(i -> recent.of(String.valueOf(i % 500)) != i % 500))
        .isEmpty();
  }

  @Test
  void normalizersWithOtherSettingsShareNothing() {
    DublinCore found =
        DublinCore.builder()
            .add(DcElement.CONTRIBUTOR, "Harlow, Ann")
            .add(DcElement.TYPE, "Article")
            .build();
    RecordNormalizer standard = RecordNormalizer.builder().build();
    DublinCore first = standard.normalize(found).dublinCore();
    DublinCore local =
        standard.toBuilder()
            .nameStyle(NameStyle.APA)
            .mapType("Article", PublicationType.REPORT)
            .build()
            .normalize(found)
            .dublinCore();
    assertThat(local.values(DcElement.CONTRIBUTOR)).containsExactly("Harlow, A.");
    assertThat(local.first(DcElement.TYPE)).contains(PublicationType.REPORT.uri());
    assertThat(standard.normalize(found).dublinCore()).isEqualTo(first).isNotEqualTo(local);
  }
}
