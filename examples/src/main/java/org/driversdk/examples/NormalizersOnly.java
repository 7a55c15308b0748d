package org.driversdk.examples;

import java.util.List;
import java.util.function.Function;
import org.driversdk.model.NameStyle;
import org.driversdk.model.W3cDate;
import org.driversdk.normalize.Normalize;
import org.driversdk.normalize.Normalized;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.PublicationType;

/** An integrator's own exporter, which needs only driver-normalize. */
public final class NormalizersOnly {
  private NormalizersOnly() {}

  /** Prints what the normalizers make of some untidy values. */
  public static void main(String[] args) {
    lines().forEach(System.out::println);
  }

  static List<String> lines() {
    return List.of(
        describe(Normalize.name("Dr. John H. de Smit Jr."), name -> name.format(NameStyle.APA)),
        describe(Normalize.date("3 de marzo de 2008"), W3cDate::toString),
        describe(Normalize.date("03/04/2007"), W3cDate::toString),
        describe(Normalize.language("pt-BR"), Language::code),
        describe(Normalize.type("Thesis"), PublicationType::uri));
  }

  private static <T> String describe(Normalized<T> result, Function<T, String> written) {
    String line = result.input() + " -> " + result.value().map(written).orElse("?");
    return switch (result.status()) {
      case VALID, CONVERTED -> line;
      case GUESSED, UNRESOLVED -> line + " (for review: " + result.note() + ")";
    };
  }
}
