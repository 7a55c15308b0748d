package org.driversdk.model.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.driversdk.model.Citation;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Funding;
import org.driversdk.model.Identifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Text;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.RelationType;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/**
 * The standard names of a found record's fields, and the values that several fields make up
 * together.
 */
public final class StandardFields {
  private static final Set<String> QUALIFIED =
      Set.of(
          "title.subtitle title.alternative title.translated title.other description.funding date.embargoend type.coar type.version relation.funding rights.files"
              .split(" ", 0));
  // These are no value of their element by themselves.
  private static final Set<String> PARTS =
      Set.of(
          "creator.identifier date.embargostart rights.license source.title source.issn source.volume source.issue source.year source.pages source.startpage source.endpage source.edition source.conferenceplace source.conferencedate"
              .split(" ", 0));

  private StandardFields() {}

  /** Returns the element of a standard name in lower case; null for any other name. */
  public static @Nullable DcElement element(String name) {
    int dot = name.indexOf('.');
    DcElement element =
        DcElement.fromLocalName(dot < 0 ? name : name.substring(0, dot)).orElse(null);
    boolean known =
        dot < 0
            || QUALIFIED.contains(name)
            || PARTS.contains(name)
            || element == DcElement.CONTRIBUTOR
            || (element == DcElement.RELATION
                && RelationType.fromTerm(qualifier(name)).isPresent());
    return known ? element : null;
  }

  /** Returns what follows the element in a standard name. */
  public static String qualifier(String name) {
    return name.indexOf('.') < 0 ? "" : name.substring(name.indexOf('.') + 1);
  }

  /** Tells whether a field is only a part of a typed value. */
  public static boolean isPart(String name) {
    return PARTS.contains(name) || name.equals("relation.funding");
  }

  /**
   * Returns the standard fields, named in lower case, with embargo ends as OpenAIRE 3 writes them
   * and with what the files add: URLs, media types and the access level.
   */
  public static List<FoundField> resolve(FoundRecord record) {
    List<FoundField> fields = new ArrayList<>();
    List<AccessLevel> levels = new ArrayList<>();
    Set<String> values = new HashSet<>();
    boolean embargo = false;
    for (FoundField field : record.fields()) {
      String name = field.name().toLowerCase(Locale.ROOT);
      embargo |= name.equals("date.embargoend");
      if (name.equals("rights.files") && AccessLevel.fromUri(field.value()).isPresent()) {
        levels.add(AccessLevel.fromUri(field.value()).orElseThrow());
      } else if (element(name) != null) {
        fields.add(
            field.as(
                name,
                name.equals("date.embargoend") && !Ascii.startsWith(field.value(), Term.EMBARGO_END)
                    ? Term.EMBARGO_END + field.value()
                    : field.value()));
        values.add(name.equals("identifier") || name.equals("format") ? field.value().strip() : "");
      }
    }
    for (ObjectFile file : record.files()) {
      file.url().filter(values::add).ifPresent(url -> fields.add(FoundField.of("identifier", url)));
      if (!file.mediaType().equals(MediaType.BINARY) && values.add(file.mediaType().toString())) {
        fields.add(FoundField.of("format", file.mediaType().toString()));
      }
    }
    if (levels.isEmpty()) {
      record.files().forEach(file -> file.accessLevel().ifPresent(levels::add));
    }
    // One open file makes the work open, as an author's version beside the publisher's does.
    AccessLevel level = levels.stream().min(Comparator.naturalOrder()).orElse(null);
    if (level != null) {
      fields.add(
          FoundField.of(
              "rights",
              (embargo && level != AccessLevel.OPEN ? AccessLevel.EMBARGOED : level).uri()));
    }
    if (level == AccessLevel.EMBARGOED && !embargo) {
      record.files().stream()
          .flatMap(file -> file.embargoEnd().stream())
          .max(Comparator.naturalOrder())
          .ifPresent(day -> fields.add(FoundField.of("date.embargoend", Term.EMBARGO_END + day)));
    }
    return fields;
  }

  /**
   * Returns the citation that resolved fields make up, if any, and gives the listener each part
   * that has no place in it.
   */
  public static Optional<Citation> citation(
      List<FoundField> fields, UnaryOperator<String> clean, Consumer<FoundField> unused) {
    Map<String, String> parts = new HashMap<>();
    for (FoundField field : fields) {
      if (field.name().startsWith("source.")) {
        String value = clean.apply(field.value());
        boolean usable =
            !value.isEmpty()
                && !(field.name().equals("source.issn")
                    && Identifier.tryParse("issn:" + value).isEmpty())
                && !(field.name().equals("source.year") && !value.matches("[12]\\d{3}"));
        if (!usable
            || !value.equals(parts.computeIfAbsent(qualifier(field.name()), first -> value))) {
          unused.accept(field);
        }
      }
    }
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    UnaryOperator<String> part = name -> parts.getOrDefault(name, "");
    Citation citation =
        (parts.containsKey("title") ? Citation.of(part.apply("title")) : Citation.untitled())
            .withVolume(part.apply("volume"))
            .withIssue(part.apply("issue"))
            .withEdition(part.apply("edition"))
            .withConference(part.apply("conferenceplace"), part.apply("conferencedate"))
            .withPages(
                parts.getOrDefault(
                    "pages",
                    part.apply("startpage")
                        + (parts.containsKey("endpage") ? "-" + part.apply("endpage") : "")));
    citation =
        parts.containsKey("year")
            ? citation.withYear(Integer.parseInt(part.apply("year")))
            : citation;
    return Optional.of(
        parts.containsKey("issn") ? citation.withIssn(part.apply("issn")) : citation);
  }

  /** Returns the funding that a field gives; empty without a funder. */
  public static Optional<Funding> funding(FoundField field, UnaryOperator<String> clean) {
    String funder = clean.apply(field.value());
    String uri = field.detail("awardUri");
    return funder.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Funding.of(funder)
                .withFunderIdentifier(clean.apply(field.detail("identifier")))
                .withStream(clean.apply(field.detail("stream")))
                .withAwardNumber(clean.apply(field.detail("awardNumber")))
                .withAwardUri(Uris.isAbsolute(uri) ? uri : "")
                .withAwardTitle(clean.apply(field.detail("awardTitle"))));
  }

  /** Returns what Dublin Core can hold of a record. */
  public static DublinCore flatten(FoundRecord record) {
    UnaryOperator<String> clean = text -> XmlChars.clean(text).strip();
    List<FoundField> fields = resolve(record);
    List<DcField> flat = new ArrayList<>();
    for (FoundField field : fields) {
      DcElement element = requireNonNull(element(field.name()));
      DcField last = flat.isEmpty() ? null : flat.get(flat.size() - 1);
      if (field.name().equals("title.subtitle")
          && last != null
          && last.element() == DcElement.TITLE) {
        flat.set(
            flat.size() - 1,
            new DcField(element, last.text().withValue(last.value() + ":" + field.value())));
      } else if (field.name().equals("relation.funding")) {
        funding(field, clean)
            .flatMap(Funding::toGrant)
            .ifPresent(grant -> flat.add(new DcField(element, Text.of(grant.uri()))));
      } else if (field.name().equals("rights.license")) {
        Stream.of(field.detail("url"), field.value())
            .filter(text -> !text.isBlank())
            .distinct()
            .forEach(text -> flat.add(new DcField(element, Text.of(text))));
      } else if (!isPart(field.name())) {
        flat.add(new DcField(element, field.text()));
      }
    }
    citation(fields, clean, unused -> {})
        .filter(citation -> !citation.title().isEmpty())
        .ifPresent(
            citation -> flat.add(new DcField(DcElement.SOURCE, Text.of(citation.toString()))));
    flat.sort(Comparator.comparing(DcField::element));
    return DublinCore.of(flat);
  }
}
