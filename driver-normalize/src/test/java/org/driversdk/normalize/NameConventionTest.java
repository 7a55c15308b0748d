package org.driversdk.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.normalize.internal.name.NameContext;
import org.driversdk.normalize.internal.name.NameNormalizer;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.vocab.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameConventionTest {
  private static Reading<List<Name>> inRecordOf(String language, String name) {
    return NameNormalizer.normalize(
        name,
        NameStyle.DRIVER,
        new NameContext(NameConvention.of(Language.of(language)), false, Set.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "es|Nerea Oyarbide Zubeldia|Oyarbide Zubeldia, N. (Nerea)",
        "ca|Roser Capdevila Valls|Capdevila Valls, R. (Roser)",
        "gl|Uxía Pedreira Couto|Pedreira Couto, U. (Uxía)",
        "es|Marta Vicente Ayuso|Vicente Ayuso, M. (Marta)",
        "es|Luis Alberto Urquiza|Urquiza, L.A. (Luis, Alberto)",
        "es|María del Mar Urquiza|Urquiza, M.M. (María, del Mar)",
        "es|Irene Díaz de Cerio Urquiza|Díaz de Cerio Urquiza, I. (Irene)",
        "es|Miguel A Mateo Ayuso|Mateo Ayuso, M.A. (Miguel)",
        "pt|Heloísa Buarque de Holanda|Holanda, H.B. (Heloísa, Buarque) de",
        "pt|Otávio Frias Filho|Frias Filho, O. (Otávio)",
        "pt|Artur da Costa e Silva|Silva, A.C. (Artur, da Costa) e",
        "hu|Bartók Béla|Bartók, B. (Béla)",
        "hu|Móricz Zsigmond|Móricz, Zs. (Zsigmond)",
        "hu|Ligeti György Sándor|Ligeti, Gy.S. (György, Sándor)",
        "hu|Kertészné Balog Éva|Kertészné Balog, É. (Éva)",
        "ja|Kawabata Yasunari|Kawabata, Y. (Yasunari)",
        "zh|Qu Yuanming|Qu, Y. (Yuanming)",
        "zh|Wang Wei|Wang, W. (Wei)",
        "ko|Kim Min-su|Kim, M.-S. (Min-su)"
      })
  void theRecordsLanguageIsEvidenceAndGivesAGuess(String language, String name, String expected) {
    Reading<List<Name>> read = inRecordOf(language, name);
    assertThat(read.value().orElseThrow()).hasToString("[" + expected + "]");
    assertThat(read.status()).isEqualTo(Status.GUESSED);
    assertThat(Normalize.name(name, NameConvention.of(Language.of(language))).value().orElseThrow())
        .hasToString(expected);
    assertThat(Normalize.name(expected).status()).isEqualTo(Status.VALID);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "John Fitzgerald Kennedy",
        "Mary Jane Watson",
        "Hans Peter Müller",
        "Jean Paul Sartre",
        "David Foster Wallace",
        "John Smith",
        "Ann Harlow",
        "Chidi Okonkwo",
        "Xiaoming Zhang",
        "Taro Yamada",
        "Mario Rossi",
        "Béla Bartók",
        "Stephen Jay Gould",
        "Tyler Durden",
        "Peter Martin",
        "William Henry Gates",
        "Lars Erik Nilsson",
        "A. B. Harlow",
        "Anna Maria Bianchi",
        "Ludwig van Beethoven",
        "Kim Stanley Robinson",
        "Lee Smolin",
        "Arthur Conan Doyle",
        "Joyce Carol Oates"
      })
  void theLanguageAloneNeverReordersAForeignName(String name) {
    for (String language : List.of("es", "pt", "hu", "zh", "ja")) {
      assertThat(inRecordOf(language, name).value())
          .as(language)
          .isEqualTo(Normalize.names(name).value());
    }
  }

  @Test
  void aStatedConventionLeavesNoDoubtWhereTheWordsAreKnown() {
    assertThat(Normalize.name("Ana Ruiz Soto", NameConvention.SPANISH).status())
        .isEqualTo(Status.CONVERTED);
    assertThat(Normalize.name("Bartók Béla", NameConvention.HUNGARIAN).status())
        .isEqualTo(Status.CONVERTED);
    assertThat(Normalize.name("Ana Ruiz Soto").status()).isEqualTo(Status.GUESSED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Balog Zs.", "Balog Zs", "Balog, Zs", "Balog, ZS.", "Zs. Balog"})
  void aHungarianDigraphIsOneInitial(String name) {
    assertThat(Normalize.name(name, NameConvention.HUNGARIAN).value().orElseThrow())
        .hasToString("Balog, Zs.");
  }

  @Test
  void apaPutsTheParticleFirst() {
    Name name = Normalize.name("Peter N. van der Waal").value().orElseThrow();
    assertThat(name.format(NameStyle.APA)).isEqualTo("van der Waal, P. N.");
    assertThat(name).hasToString("Waal, P.N. (Peter) van der");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Tampereen kaupunki",
        "Svenska Kommunförbundet",
        "Kansallinen koulutuksen arviointikeskus",
        "Nordea Pankki Oyj",
        "Transport Canada",
        "Natural England",
        "Wellcome Trust",
        "Riksbankens Jubileumsfond",
        "Banco Santander",
        "Alzheimer Nederland",
        "Ympäristöministeriö",
        "Debreceni Egyetem",
        "Business Finland",
        "Suomen metsäkeskus",
        "Global Fishing Watch",
        "Folkhälsans Förbund rf",
        "Fundação Araucária"
      })
  void organisationsAreLeftAsGiven(String name) {
    assertThat(Normalize.names(name).value().orElseThrow()).hasToString("[" + name + "]");
  }

  @Test
  void unknownWordsAreOnlyGuessedToBeAPerson() {
    assertThat(Normalize.name("Embrapa Soja").status()).isEqualTo(Status.GUESSED);
  }
}
