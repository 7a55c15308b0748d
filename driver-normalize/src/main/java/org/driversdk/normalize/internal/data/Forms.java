package org.driversdk.normalize.internal.data;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.Description;
import org.driversdk.model.Funding;
import org.driversdk.model.Grant;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.Name;
import org.driversdk.model.Relation;
import org.driversdk.model.Rights;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.W3cDate;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.RelationType;

/** How each type of value is printed and read back. */
public final class Forms {
  private record Form<T>(Class<T> type, Function<T, Object> print, Function<Object, T> read) {
    Object of(Object value) {
      return print.apply(type.cast(value));
    }
  }

  private static final List<Form<?>> ALL =
      List.of(
          text(W3cDate.class, W3cDate::toString, W3cDate::tryParse),
          text(Language.class, Language::code, Language::fromCode),
          text(MediaType.class, MediaType::toString, MediaType::fromName),
          text(CoarType.class, CoarType::uri, CoarType::fromUri),
          text(Classification.class, Classification::uri, Classification::fromUri),
          text(Identifier.class, Identifier::toString, Forms::identifier),
          text(AuthorId.class, AuthorId::uri, uri -> Optional.of(NameData.authorId(uri))),
          text(Grant.class, Grant::uri, Grant::fromUri),
          text(
              CreativeCommons.class,
              CreativeCommons::toString,
              text -> Rights.of(Text.of(text)).license()),
          map(Name.class, NameData::print, NameData::read),
          map(Text.class, Forms::print, Forms::text),
          map(
              Coverage.class,
              coverage -> print(coverage.text()),
              parts -> Coverage.of(text(parts))),
          map(
              Rights.class,
              rights -> print(rights.text()).with("license", rights.license().map(Forms::data)),
              Forms::rights),
          map(
              Relation.class,
              relation -> print(relation.text()).with("type", relation.type().map(Enum::name)),
              Forms::relation),
          map(
              Title.class,
              title -> print(title.text()).with("kind", title.kind().name()),
              parts -> new Title(Title.Kind.valueOf(parts.text("kind")), text(parts))),
          map(
              Description.class,
              description -> print(description.text()).with("kind", description.kind().name()),
              parts -> new Description(Description.Kind.valueOf(parts.text("kind")), text(parts))),
          map(Subject.class, Forms::print, Forms::subject),
          map(License.class, Forms::print, Forms::license),
          map(Funding.class, Forms::print, Forms::funding),
          map(Citation.class, Forms::print, Forms::citation));

  private Forms() {}

  private static <T> Form<T> text(
      Class<T> type, Function<T, String> print, Function<String, Optional<T>> read) {
    return new Form<>(
        type,
        print::apply,
        data ->
            read.apply(Parts.asText(data))
                .orElseThrow(() -> new IllegalArgumentException(Syntax.excerpt(data.toString()))));
  }

  private static <T> Form<T> map(Class<T> type, Function<T, Parts> print, Function<Parts, T> read) {
    return new Form<>(
        type, value -> print.apply(value).toMap(), data -> read.apply(Parts.from(data)));
  }

  /** Returns the types that have a form. */
  public static List<Class<?>> types() {
    return ALL.stream().<Class<?>>map(Form::type).toList();
  }

  /** Returns a value's data, or the value itself if it has no form. */
  public static Object data(Object value) {
    return formOf(value.getClass()).map(form -> form.of(value)).orElse(value);
  }

  /** Reads a value of a type that has a form, a string, or a constant of an enum. */
  public static <T> T read(Class<T> type, Object data) {
    Object value =
        formOf(type)
            .<Object>map(form -> form.read().apply(data))
            .or(
                () ->
                    Stream.ofNullable(type.getEnumConstants())
                        .flatMap(Stream::of)
                        .filter(constant -> ((Enum<?>) constant).name().equals(data))
                        .findFirst())
            .orElse(data);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(Syntax.excerpt(value.toString()));
    }
    return type.cast(value);
  }

  private static Optional<Form<?>> formOf(Class<?> type) {
    return ALL.stream().filter(form -> form.type().isAssignableFrom(type)).findFirst();
  }

  private static Optional<Identifier> identifier(String text) {
    return Identifier.tryParse(text)
        .filter(known -> known.toString().equals(text))
        .or(() -> Optional.of(Identifier.other(text)));
  }

  private static Parts print(Text text) {
    return new Parts().with("text", text.value()).with("lang", text.lang());
  }

  private static Text text(Parts parts) {
    return Text.of(parts.text("text"), parts.text("lang"));
  }

  private static Rights rights(Parts parts) {
    return parts
        .get("license")
        .map(named -> Rights.of(text(parts), read(CreativeCommons.class, named)))
        .orElse(Rights.of(text(parts)));
  }

  private static Relation relation(Parts parts) {
    Relation relation = Relation.of(text(parts));
    return parts.find("type").map(RelationType::valueOf).map(relation::withType).orElse(relation);
  }

  private static Parts print(Subject subject) {
    return subject
        .text()
        .map(Forms::print)
        .orElseGet(Parts::new)
        .with("classification", subject.classification().map(Forms::data))
        .with("scheme", subject.scheme())
        .with("schemeUri", subject.schemeUri())
        .with("uri", subject.uri());
  }

  private static Subject subject(Parts parts) {
    return parts
        .get("classification")
        .map(data -> read(Classification.class, data))
        .map(
            code ->
                parts.get("text").isPresent() ? Subject.of(code, text(parts)) : Subject.of(code))
        .orElse(Subject.of(text(parts)))
        .withScheme(parts.text("scheme"), parts.text("schemeUri"))
        .withUri(parts.text("uri"));
  }

  private static Parts print(License license) {
    return new Parts()
        .with("name", license.name())
        .with("url", license.url())
        .with("start", license.start().map(LocalDate::toString));
  }

  private static License license(Parts parts) {
    License named = License.of(parts.text("name"));
    License linked = parts.find("url").map(named::withUrl).orElse(named);
    return parts.find("start").map(LocalDate::parse).map(linked::withStart).orElse(linked);
  }

  private static Parts print(Funding funding) {
    return new Parts()
        .with("funder", funding.funder())
        .with("funderIdentifier", funding.funderIdentifier())
        .with("stream", funding.stream())
        .with("awardNumber", funding.awardNumber())
        .with("awardUri", funding.awardUri())
        .with("awardTitle", funding.awardTitle());
  }

  private static Funding funding(Parts parts) {
    return Funding.of(parts.text("funder"))
        .withFunderIdentifier(parts.text("funderIdentifier"))
        .withStream(parts.text("stream"))
        .withAwardNumber(parts.text("awardNumber"))
        .withAwardUri(parts.text("awardUri"))
        .withAwardTitle(parts.text("awardTitle"));
  }

  private static Parts print(Citation citation) {
    return new Parts()
        .with("title", citation.title())
        .with("issns", citation.issns())
        .with("electronicIssn", citation.electronicIssn())
        .with("volume", citation.volume())
        .with("issue", citation.issue())
        .with("year", citation.year())
        .with("pages", citation.pages())
        .with("edition", citation.edition())
        .with("conferencePlace", citation.conferencePlace())
        .with("conferenceDate", citation.conferenceDate());
  }

  private static Citation citation(Parts parts) {
    Citation citation =
        parts
            .find("title")
            .map(Citation::of)
            .orElse(Citation.untitled())
            .withVolume(parts.text("volume"))
            .withIssue(parts.text("issue"))
            .withPages(parts.text("pages"))
            .withEdition(parts.text("edition"))
            .withConference(parts.text("conferencePlace"), parts.text("conferenceDate"));
    for (String issn : parts.texts("issns")) {
      citation = citation.withFurtherIssn(issn);
    }
    citation = parts.find("electronicIssn").map(citation::withElectronicIssn).orElse(citation);
    return parts.find("year").map(Integer::valueOf).map(citation::withYear).orElse(citation);
  }
}
