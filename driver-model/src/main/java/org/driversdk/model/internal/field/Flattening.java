package org.driversdk.model.internal.field;

import static org.driversdk.model.FieldNames.DEPOSIT_DATE;
import static org.driversdk.model.FieldNames.EMBARGO_END;
import static org.driversdk.model.FieldNames.FILE_ACCESS;
import static org.driversdk.model.FieldNames.FUNDING;
import static org.driversdk.model.FieldNames.GENERAL_TYPE;
import static org.driversdk.model.FieldNames.LICENSE;
import static org.driversdk.model.FieldNames.SUBTITLE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.Citation;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Funding;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.model.internal.access.Access;
import org.driversdk.model.internal.access.Openness;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.Term;

/** Lays a found record out as Dublin Core, without normalizing it. */
public final class Flattening {
  /**
   * One value of the result, and what it was made from.
   *
   * @param from the found fields and files
   * @param details the keys of those of their details that it holds
   */
  public record Made(DcField field, List<?> from, List<String> details) {}

  // In the order in which they stand in for the publication date.
  private static final List<String> OTHER_DATES =
      List.of(
          FieldNames.OTHER_DATE,
          FieldNames.ACCEPTANCE_DATE,
          DEPOSIT_DATE,
          FieldNames.AVAILABLE_DATE);

  private final List<Made> flat = new ArrayList<>();
  private final IdentityHashMap<FoundField, FoundField> citation = new IdentityHashMap<>();
  private final List<FoundField> citedParts = new ArrayList<>();
  private final List<FoundField> otherDates = new ArrayList<>();
  private final List<FoundField> grantors = new ArrayList<>();
  private final List<FoundField> generalTypes = new ArrayList<>();
  private final List<FoundField> statusFields = new ArrayList<>();
  private final Set<Made> repeats = Collections.newSetFromMap(new IdentityHashMap<>());
  private Openness status = Openness.UNKNOWN;

  private Flattening(FoundRecord record, LocalDate day) {
    for (FoundField field : record.fields()) {
      String name = StandardFields.standard(field.name());
      if (name != null) {
        add(name, field, day);
      }
    }
    otherDates.sort(
        Comparator.comparing(date -> OTHER_DATES.indexOf(StandardFields.standard(date.name()))));
    standIn(DcElement.DATE, otherDates);
    standIn(DcElement.PUBLISHER, grantors);
    standIn(DcElement.TYPE, generalTypes);
    addCitation();
    addFiles(record.files(), day);
  }

  /** Returns what Dublin Core can hold of a record on a day. */
  public static DublinCore of(FoundRecord record, LocalDate day) {
    Flattening out = new Flattening(record, day);
    return DublinCore.of(
        out.flat.stream()
            .filter(made -> !out.repeats.contains(made))
            .map(Made::field)
            .sorted(Comparator.comparing(DcField::element))
            .toList());
  }

  /** Returns the same values with their origins, and with those that repeat another. */
  public static List<Made> origins(FoundRecord record, LocalDate day) {
    return new Flattening(record, day).flat;
  }

  private static String clean(String text) {
    return XmlChars.clean(text).strip();
  }

  private void add(String name, FoundField field, LocalDate day) {
    DcElement element = StandardFields.element(name);
    switch (name) {
      case SUBTITLE -> addSubtitle(field);
      case FUNDING ->
          StandardFields.funding(field, Flattening::clean)
              .flatMap(Funding::toGrant)
              .ifPresent(
                  grant ->
                      addNew(
                          element,
                          grant.uri(),
                          List.of(field),
                          DetailKeys.FUNDING_STREAM,
                          DetailKeys.AWARD_NUMBER,
                          DetailKeys.AWARD_TITLE));
      case LICENSE -> {
        addNew(element, field.detail(DetailKeys.URL), List.of(field), DetailKeys.URL);
        addNew(element, field.value(), List.of(field));
      }
      case EMBARGO_END ->
          addNew(element, OpenAireTerms.asEmbargoEnd(field.value()), List.of(field));
      case FieldNames.OTHER_DATE, FieldNames.ACCEPTANCE_DATE, DEPOSIT_DATE -> otherDates.add(field);
      case FieldNames.AVAILABLE_DATE ->
          W3cDate.tryParse(field.value().strip().split("[T ]", 2)[0])
              .filter(from -> from.firstDay().isAfter(day))
              .ifPresentOrElse(
                  from ->
                      addNew(element, Term.EMBARGO_END + Timestamps.lastDay(from), List.of(field)),
                  () -> otherDates.add(field));
      case FieldNames.DEGREE_GRANTOR -> grantors.add(field);
      case GENERAL_TYPE -> generalTypes.add(field);
      case FILE_ACCESS -> {
        status = status.level() == null ? StandardFields.status(field) : status;
        statusFields.add(field);
      }
      default -> {
        if (StandardFields.CITATION.contains(name)) {
          FoundField part = FoundField.of(name, clean(field.value()));
          citedParts.add(part);
          citation.put(part, field);
        } else if (!StandardFields.isPart(name)) {
          flat.add(new Made(new DcField(element, field.text()), List.of(field), List.of()));
        }
      }
    }
  }

  private void addSubtitle(FoundField subtitle) {
    Made last = flat.isEmpty() ? null : flat.get(flat.size() - 1);
    Text text = subtitle.text();
    List<Object> from = new ArrayList<>(List.of(subtitle));
    if (last != null && last.field().element() == DcElement.TITLE) {
      flat.remove(flat.size() - 1);
      text =
          last.field()
              .text()
              .withValue(StandardFields.withSubtitle(last.field().value(), text.value()));
      from.addAll(last.from());
    }
    flat.add(new Made(new DcField(DcElement.TITLE, text), from, List.of()));
  }

  private Stream<DcField> fields() {
    return flat.stream().map(Made::field);
  }

  private void standIn(DcElement element, List<FoundField> fields) {
    if (!fields.isEmpty()
        && fields()
            .noneMatch(
                field ->
                    field.element() == element && !field.value().startsWith(Term.EMBARGO_END))) {
      flat.add(
          new Made(new DcField(element, fields.get(0).text()), List.of(fields.get(0)), List.of()));
    }
  }

  private void addCitation() {
    Citation cited = StandardFields.citation(citedParts, citation::remove).orElse(null);
    if (cited == null) {
      return;
    }
    if (!cited.title().isEmpty()) {
      addNew(DcElement.SOURCE, cited.toString(), List.copyOf(citation.values()));
    }
    List<FoundField> issns =
        citation.values().stream().filter(part -> part.name().endsWith("issn")).toList();
    StandardFields.furtherIssns(cited).forEach(issn -> addNew(DcElement.RELATION, issn, issns));
  }

  private void addFiles(List<ObjectFile> files, LocalDate day) {
    Access.Heard heard =
        new Access(files, null, null)
            .hear(
                statusWithComingEnd(day),
                statusFields.isEmpty() ? "" : statusFields.get(0).detail(DetailKeys.URL),
                Openness.UNKNOWN,
                null);
    Access.Decision decision = new Access(heard.files(), null, null).decide(heard.statement());
    Set<DcField> known = fields().collect(Collectors.toCollection(HashSet::new));
    Map<Optional<String>, List<ObjectFile>> byUrl =
        files.stream().collect(Collectors.groupingBy(ObjectFile::url));
    List<Made> made = new ArrayList<>();
    for (ObjectFile file : decision.listed()) {
      file.url()
          .ifPresent(
              url ->
                  made.add(
                      made(DcElement.IDENTIFIER, url, byUrl.getOrDefault(file.url(), List.of()))));
      if (!file.mediaType().equals(MediaType.BINARY)) {
        made.add(made(DcElement.FORMAT, file.mediaType().toString(), List.of()));
      }
    }
    Optional<ObjectFile> deciding = Optional.ofNullable(decision.file());
    deciding
        .flatMap(ObjectFile::version)
        .ifPresent(version -> made.add(made(DcElement.TYPE, version.uri(), List.of())));
    deciding
        .flatMap(ObjectFile::license)
        .ifPresent(license -> made.add(made(DcElement.RIGHTS, license.toString(), List.of())));
    Optional.ofNullable(decision.openness().level())
        .ifPresent(
            level ->
                made.add(
                    made(
                        DcElement.RIGHTS,
                        level.uri(),
                        statusFields.stream()
                            .filter(field -> field.value().equals(level.uri()))
                            .toList(),
                        DetailKeys.URL)));
    Optional.ofNullable(decision.openness().embargoEnd())
        .ifPresent(
            end ->
                made.add(
                    made(
                        DcElement.DATE,
                        Term.EMBARGO_END + end,
                        statusFields.stream()
                            .filter(field -> field.detail(DetailKeys.END).equals(end.toString()))
                            .toList(),
                        DetailKeys.END)));
    made.forEach(value -> add(value, !known.add(value.field())));
  }

  private static Made made(DcElement element, String text, List<?> from, String... details) {
    return new Made(new DcField(element, Text.of(text)), from, List.of(details));
  }

  private void addNew(DcElement element, String text, List<?> from, String... details) {
    Made made = made(element, text, from, details);
    if (!text.isBlank()) {
      add(made, !flat.isEmpty() && flat.get(flat.size() - 1).field().equals(made.field()));
    }
  }

  private void add(Made made, boolean isRepeat) {
    flat.add(made);
    if (isRepeat) {
      repeats.add(made);
    }
  }

  // Dublin Core cannot say that a lock outlasts its date. So only a lock whose day is still to come
  // is called an embargo.
  private Openness statusWithComingEnd(LocalDate day) {
    return fields()
        .flatMap(field -> OpenAireTerms.embargoEnd(field.value()).stream())
        .max(Comparator.naturalOrder())
        .filter(end -> status.isLocked() && end.isAfter(day))
        .map(end -> new Openness(AccessLevel.EMBARGOED, end))
        .orElse(status);
  }
}
