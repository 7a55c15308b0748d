package org.driversdk.model.internal.field;

import static org.driversdk.model.FieldNames.DEPOSIT_DATE;
import static org.driversdk.model.FieldNames.EMBARGO_END;
import static org.driversdk.model.FieldNames.FILE_ACCESS;
import static org.driversdk.model.FieldNames.FUNDING;
import static org.driversdk.model.FieldNames.GENERAL_TYPE;
import static org.driversdk.model.FieldNames.LICENSE;
import static org.driversdk.model.FieldNames.SUBTITLE;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Funding;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Text;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.model.internal.access.Access;
import org.driversdk.model.internal.access.Openness;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.Term;

/** Lays a found record out as Dublin Core, without normalizing it. */
public final class Flattening {
  private final List<DcField> flat = new ArrayList<>();
  private final List<FoundField> citation = new ArrayList<>();
  private final List<Text> depositDates = new ArrayList<>();
  private final List<Text> generalTypes = new ArrayList<>();
  private Openness status = Openness.UNKNOWN;

  private Flattening() {}

  /** Returns what Dublin Core can hold of a record. */
  public static DublinCore of(FoundRecord record) {
    Flattening out = new Flattening();
    for (FoundField field : record.fields()) {
      String name = StandardFields.standard(field.name());
      if (name != null) {
        out.add(field.as(name, field.value()));
      }
    }
    out.standIn(DcElement.DATE, out.depositDates);
    out.standIn(DcElement.TYPE, out.generalTypes);
    StandardFields.citation(out.citation, unused -> {})
        .filter(cited -> !cited.title().isEmpty())
        .ifPresent(cited -> out.addNew(DcElement.SOURCE, cited.toString()));
    out.addFiles(record.files());
    out.flat.sort(Comparator.comparing(DcField::element));
    return DublinCore.of(out.flat);
  }

  private static String clean(String text) {
    return XmlChars.clean(text).strip();
  }

  private void add(FoundField field) {
    DcElement element = StandardFields.element(field.name());
    switch (field.name()) {
      case SUBTITLE -> addSubtitle(field.text());
      case FUNDING ->
          StandardFields.funding(field, Flattening::clean)
              .flatMap(Funding::toGrant)
              .ifPresent(grant -> addNew(element, grant.uri()));
      case LICENSE ->
          Stream.of(field.detail(DetailKeys.URL), field.value())
              .forEach(text -> addNew(element, text));
      case EMBARGO_END -> addNew(element, OpenAireTerms.asEmbargoEnd(field.value()));
      case DEPOSIT_DATE -> depositDates.add(field.text());
      case GENERAL_TYPE -> generalTypes.add(field.text());
      case FILE_ACCESS -> status = status.level() == null ? StandardFields.status(field) : status;
      default -> {
        if (StandardFields.CITATION.contains(field.name())) {
          citation.add(field.as(field.name(), clean(field.value())));
        } else if (!StandardFields.isPart(field.name())) {
          flat.add(new DcField(element, field.text()));
        }
      }
    }
  }

  private void addSubtitle(Text subtitle) {
    boolean follows = !flat.isEmpty() && flat.get(flat.size() - 1).element() == DcElement.TITLE;
    Text title = follows ? flat.remove(flat.size() - 1).text() : null;
    flat.add(
        new DcField(
            DcElement.TITLE, title == null ? subtitle : title.withValue(title + ":" + subtitle)));
  }

  private void standIn(DcElement element, List<Text> texts) {
    if (!texts.isEmpty()
        && flat.stream()
            .noneMatch(
                field ->
                    field.element() == element && !field.value().startsWith(Term.EMBARGO_END))) {
      flat.add(new DcField(element, texts.get(0)));
    }
  }

  private void addFiles(List<ObjectFile> files) {
    Access.Heard heard =
        new Access(files, null, null).hear(statusWithComingEnd(), Openness.UNKNOWN, null);
    Access.Decision decision = new Access(heard.files(), null, null).decide(heard.statement());
    Set<DcField> known = new HashSet<>(flat);
    BiConsumer<DcElement, Object> add =
        (element, value) ->
            Optional.of(new DcField(element, Text.of(value.toString())))
                .filter(known::add)
                .ifPresent(flat::add);
    for (ObjectFile file : decision.listed()) {
      file.url().ifPresent(url -> add.accept(DcElement.IDENTIFIER, url));
      Optional.of(file.mediaType())
          .filter(type -> !type.equals(MediaType.BINARY))
          .ifPresent(type -> add.accept(DcElement.FORMAT, type));
    }
    Optional<ObjectFile> deciding = Optional.ofNullable(decision.file());
    deciding
        .flatMap(ObjectFile::version)
        .ifPresent(version -> add.accept(DcElement.TYPE, version.uri()));
    deciding
        .flatMap(ObjectFile::license)
        .ifPresent(license -> add.accept(DcElement.RIGHTS, license));
    Optional.ofNullable(decision.openness().level())
        .ifPresent(level -> add.accept(DcElement.RIGHTS, level.uri()));
    Optional.ofNullable(decision.openness().embargoEnd())
        .ifPresent(end -> add.accept(DcElement.DATE, Term.EMBARGO_END + end));
  }

  private void addNew(DcElement element, String text) {
    DcField field = new DcField(element, Text.of(text));
    if (!text.isBlank() && (flat.isEmpty() || !flat.get(flat.size() - 1).equals(field))) {
      flat.add(field);
    }
  }

  // Dublin Core cannot say that a lock outlasts its date. So only a lock whose day is still to come
  // is called an embargo.
  private Openness statusWithComingEnd() {
    return flat.stream()
        .flatMap(field -> OpenAireTerms.embargoEnd(field.value()).stream())
        .max(Comparator.naturalOrder())
        .filter(end -> status.isLocked() && end.isAfter(LocalDate.now(ZoneOffset.UTC)))
        .map(end -> new Openness(AccessLevel.EMBARGOED, end))
        .orElse(status);
  }
}
