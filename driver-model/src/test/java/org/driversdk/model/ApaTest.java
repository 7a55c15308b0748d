package org.driversdk.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApaTest {
  private static final Name ANN = PersonName.of("Ann B.", "Harlow");
  private static final Name TOM =
      PersonName.builder().given("Tom").particle("van der").family("Kolk").suffix("Jr.").build();
  private static final Name BANK = OrganizationName.of("World Bank");

  private static List<PersonName> people(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> PersonName.of("Jean-Paul", "N" + i))
        .toList();
  }

  @Test
  void personsAndGroupsHaveTheirOwnCommas() {
    assertThat(Apa.authors(List.of())).isEmpty();
    assertThat(Apa.authors(List.of(ANN))).isEqualTo("Harlow, A. B.");
    assertThat(Apa.authors(List.of(ANN, TOM))).isEqualTo("Harlow, A. B., & van der Kolk, T., Jr.");
    assertThat(Apa.authors(List.of(ANN, BANK))).isEqualTo("Harlow, A. B., & World Bank.");
    assertThat(Apa.authors(List.of(BANK, OrganizationName.of("UNESCO"))))
        .isEqualTo("World Bank & UNESCO.");
    assertThat(Apa.authors(List.of(BANK, BANK, LiteralName.of("Plato"))))
        .isEqualTo("World Bank, World Bank, & Plato.");
  }

  @Test
  void twentyAreAllNamedAndMoreAreCut() {
    assertThat(Apa.authors(people(20))).endsWith("N19, J.-P., & N20, J.-P.");
    assertThat(Apa.authors(people(21)))
        .endsWith("N19, J.-P., . . . N21, J.-P.")
        .doesNotContain("&");
    assertThat(Apa.authors(people(500)))
        .startsWith("N1, ")
        .endsWith("N19, J.-P., . . . N500, J.-P.");
  }

  @Test
  void editorsAreNamedAsSuch() {
    assertThat(Apa.editors(List.of(ANN))).isEqualTo("Harlow, A. B. (Ed.).");
    assertThat(Apa.authors(List.of(ANN.withRole("editor"), BANK.withRole("editor"))))
        .isEqualTo("Harlow, A. B., & World Bank (Eds.).");
    assertThat(Apa.authors(List.of(ANN.withRole("editor"), BANK))).doesNotContain("Ed");
    assertThat(Apa.sourceEditors(List.of(ANN, TOM)))
        .isEqualTo("A. B. Harlow & T. van der Kolk Jr. (Eds.)");
    assertThat(Apa.sourceEditors(people(3))).isEqualTo("J.-P. N1, J.-P. N2, & J.-P. N3 (Eds.)");
  }
}
