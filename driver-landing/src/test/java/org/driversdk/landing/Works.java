package org.driversdk.landing;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.driversdk.model.Citation;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.W3cDate;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;

/** Made-up works. */
final class Works {
  static final String PAGE = "https://repo.example.org/items/7";

  private Works() {}

  static Publication.Builder work(PublicationType type) {
    return Publication.builder()
        .title("Tides")
        .creator(PersonName.of("Tom", "van der Kolk"))
        .date(W3cDate.of(2021, 3, 9))
        .type(type)
        .identifier(Identifier.handle("1887/7"))
        .publisher("Tide Press");
  }

  static ObjectFile.Builder pdf(String name) {
    return ObjectFile.builder(PAGE + "/" + name, MediaType.PDF);
  }

  private static Arbitrary<String> nasty() {
    return Arbitraries.oneOf(
            Arbitraries.of(
                "\"",
                "'",
                "<",
                ">",
                "&",
                "\r\nSet-Cookie: a=b",
                "\n",
                "\\",
                ",",
                ";",
                " ",
                "%",
                "%0d",
                "\" onload=\"x",
                ">; rel=\"license\", <",
                "é",
                "潮",
                "𝒳",
                "\u2028",
                "\u0085",
                "\0",
                "\uD800",
                "--",
                "]]",
                "a"),
            Arbitraries.strings().ofMaxLength(3))
        .list()
        .ofMaxSize(8)
        .map(parts -> "x" + String.join("", parts));
  }

  /**
   * Works with any number of authors and files, and with hostile text wherever the model takes it.
   */
  static Arbitrary<PublicationValues> hostile() {
    return Combinators.combine(
            nasty().list().ofSize(6),
            Arbitraries.integers().between(0, 120),
            Arbitraries.integers().between(0, 120),
            Arbitraries.of(PublicationType.class))
        .as(
            (texts, authors, files, type) -> {
              List<Consumer<Publication.Builder>> steps =
                  List.of(
                      work ->
                          work.title(Title.Kind.SUBTITLE, Text.of(texts.get(0)))
                              .description(texts.get(0))
                              .subject(texts.get(0)),
                      work ->
                          work.source(
                                  Citation.of(texts.get(1))
                                      .withVolume(texts.get(1))
                                      .withPages(texts.get(1)))
                              .reportNumber(texts.get(1)),
                      work -> work.license(License.of("Terms").withUrl(url(texts.get(2)))),
                      work ->
                          work.ownDoi(
                              Identifier.doi("10.5555/" + texts.get(3).replaceAll("\\s", ""))),
                      work ->
                          IntStream.range(0, authors)
                              .forEach(
                                  i ->
                                      work.creator(
                                          OrganizationName.of(texts.get(4) + i)
                                              .withAffiliation(texts.get(4))
                                              .withOtherIdentifier(
                                                  new NameIdentifier(
                                                      "Own", url(texts.get(4) + i))))),
                      work ->
                          IntStream.range(0, files)
                              .forEach(
                                  i ->
                                      work.file(
                                          pdf(i + texts.get(5).replaceAll("\\s", ""))
                                              .role(FileRole.FULL_TEXT)
                                              .accessLevel(AccessLevel.OPEN)
                                              .build())));
              PublicationValues values = work(type).values();
              for (Consumer<Publication.Builder> step : steps) {
                values = tryStep(values, step);
              }
              return values;
            });
  }

  private static String url(String text) {
    return "https://example.org/" + text.replaceAll("\\s", "");
  }

  // What the model refuses never reaches a page.
  private static PublicationValues tryStep(
      PublicationValues values, Consumer<Publication.Builder> step) {
    try {
      Publication.Builder builder = values.toBuilder();
      step.accept(builder);
      return builder.values();
    } catch (IllegalArgumentException | IllegalStateException e) {
      return values;
    }
  }
}
