package org.driversdk.normalize.internal.record;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.Name;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.internal.Addresses;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.normalize.NameConvention;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.name.NameContext;
import org.driversdk.normalize.internal.name.NameIdentifiers;
import org.driversdk.normalize.internal.name.NameNormalizer;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.result.Recent;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.PublicationType;

/** Normalizes creators and contributors. */
final class NameFields {

  private final Settings settings;
  private final Map<NameConvention, Reader> readers = new EnumMap<>(NameConvention.class);

  /** Reads names by one convention. Departments, sponsors and some authors recur. */
  private record Reader(NameContext context, Recent<Reading<List<Name>>> names) {}

  NameFields(Settings settings) {
    this.settings = settings;
    for (NameConvention convention : NameConvention.values()) {
      NameContext context = settings.nameContext(convention);
      readers.put(
          convention,
          new Reader(
              context,
              new Recent<>(text -> NameNormalizer.normalize(text, settings.nameStyle, context))));
    }
  }

  void apply(RecordDraft draft, NameConvention ofLanguage, PublicationType type) {
    Reader reader = requireNonNull(readers.get(ofLanguage));
    List<String> looseIds = new ArrayList<>(0);
    draft.parts(FieldNames.CREATOR_IDENTIFIER).forEach(field -> looseIds.add(field.value()));
    List<Name> creators = read(draft, DcElement.CREATOR, reader, looseIds);
    List<Name> others = read(draft, DcElement.CONTRIBUTOR, reader, new ArrayList<>(0));
    attach(draft, looseIds, creators);
    boolean edited = creators.isEmpty() && type == PublicationType.BOOK;
    creators.forEach(draft.out::creator);
    for (Name name : others) {
      if (edited && name.role().equals(Optional.of(ContributorRole.EDITOR))) {
        draft.changed(
            DcElement.CREATOR,
            null,
            List.of(name.format(settings.nameStyle)),
            Status.GUESSED,
            "the editor of a book without authors");
        draft.out.creator(name);
      } else {
        draft.out.contributor(name);
      }
    }
  }

  private List<Name> read(
      RecordDraft draft, DcElement element, Reader reader, List<String> looseIds) {
    if (draft.found(element).isEmpty()) {
      return new ArrayList<>(0);
    }
    People people = new People();
    for (Field field : draft.found(element)) {
      if (isProfile(draft, element, field.value(), looseIds)) {
        continue;
      }
      Reading<List<Name>> result = read(field.found(), reader);
      List<Name> names = result.value().orElse(List.of());
      List<Name> added = new ArrayList<>(1);
      for (Name name : names) {
        if ((name instanceof PersonName || !isProfile(draft, element, name.toString(), looseIds))
            && people.add(
                withDetails(draft, name, field, names.size() == 1), field.text().lang())) {
          added.add(name);
        }
      }
      note(draft, field, result, added);
    }
    return people.names;
  }

  private void note(RecordDraft draft, Field field, Reading<List<Name>> result, List<Name> added) {
    if (result.value().isEmpty()) {
      draft.unresolved(field.element(), result);
      field
          .found()
          .details()
          .forEach(
              detail ->
                  draft.omit(
                      field.source() + "." + detail.getKey(),
                      detail.getValue(),
                      "its name cannot be read"));
    } else if (added.isEmpty()) {
      draft.removed(field.element(), result.input(), "the same person again");
    } else if (result.status() != Status.VALID) {
      draft.changed(
          field.element(),
          result.input(),
          () -> added.stream().map(name -> name.format(settings.nameStyle)).toList(),
          result.status(),
          result.note());
    }
  }

  /** Tells whether a text is a person's page and no name, and then keeps it as a relation. */
  private static boolean isProfile(
      RecordDraft draft, DcElement element, String text, List<String> looseIds) {
    if (!Profiles.isProfile(text.strip())) {
      return false;
    }
    draft.moveToRelations(Field.of(element.localName(), text));
    AuthorId.tryParse(text.strip()).ifPresent(id -> looseIds.add(id.uri()));
    return true;
  }

  private Reading<List<Name>> read(FoundField field, Reader reader) {
    String organization =
        field.detail(DetailKeys.KIND).equals(DetailKeys.ORGANIZATION)
            ? TextNormalizer.clean(Addresses.remove(field.value()))
            : "";
    if (!organization.isEmpty()) {
      return Reading.certain(
          field.value(), List.of(OrganizationName.of(organization)), organization, "tidied");
    }
    String given = field.detail(DetailKeys.GIVEN);
    String family = field.detail(DetailKeys.FAMILY);
    String suffix = field.detail(DetailKeys.SUFFIX);
    if (!family.isEmpty() && !given.isEmpty()) {
      return asList(
          field,
          NameNormalizer.fromParts(
              given + (suffix.isEmpty() ? "" : ", " + suffix), family, reader.context()));
    }
    return field.detail(DetailKeys.KIND).equals(DetailKeys.PERSON)
        ? asList(field, NameNormalizer.person(field.value(), reader.context()))
        : reader.names().of(field.value());
  }

  private Reading<List<Name>> asList(FoundField field, Reading<Name> name) {
    if (name.found() == null) {
      return Reading.unresolved(field.value(), name.note());
    }
    return name.status() == Status.GUESSED
        ? Reading.guessed(field.value(), List.of(name.found()), name.note())
        : Reading.certain(
            field.value(),
            List.of(name.found()),
            name.found().format(settings.nameStyle),
            "written in the standard form");
  }

  private static Name withDetails(RecordDraft draft, Name bare, Field field, boolean alone) {
    String role = StandardFields.qualifier(field.name());
    Name name =
        role.isEmpty() || TextNormalizer.clean(role).isEmpty()
            ? bare
            : bare.withRole(TextNormalizer.clean(role));
    if (field.found().details().isEmpty()) {
      return name;
    }
    for (String text : details(draft, field, DetailKeys.ROLE, People.MOST_DETAILS)) {
      name = name.withRole(text);
      if (field.is(FieldNames.CREATOR) && field.source().contains(FieldNames.CONTRIBUTOR)) {
        draft.changed(
            DcElement.CREATOR,
            text,
            List.of(bare.toString()),
            Status.CONVERTED,
            "this role makes a contributor a creator");
      }
    }
    for (String text : details(draft, field, DetailKeys.AFFILIATION, People.MOST_DETAILS)) {
      name = name.withAffiliation(text);
    }
    for (String text : details(draft, field, DetailKeys.LIFE_DATES, 1)) {
      name = name.withLifeDates(text);
    }
    for (String text : details(draft, field, DetailKeys.IDENTIFIER, People.MOST_DETAILS)) {
      Optional<Name> identified = alone ? NameIdentifiers.add(name, text) : Optional.empty();
      name = identified.orElse(name);
      if (identified.isEmpty()) {
        draft.unresolved(
            field.element(),
            text,
            "not one name's identifier in a known scheme, or its check digit is wrong");
      }
    }
    return alone ? withAuthority(draft, name, field) : name;
  }

  // DSpace's authority keys are mostly local, but some are an identifier, or end in an ORCID iD.
  private static Name withAuthority(RecordDraft draft, Name name, Field field) {
    String authority = field.found().detail(DetailKeys.AUTHORITY);
    Optional<Name> identified =
        NameIdentifiers.add(name, authority)
            .or(
                () ->
                    AuthorId.tryParse(authority.substring(Math.max(0, authority.length() - 19)))
                        .map(name::withIdentifier));
    // Below 500, DSpace has rejected the key, or does not know whose it is; -1 is unset.
    if (identified.isPresent()
        && field.found().detail(DetailKeys.CONFIDENCE).matches("0|[1-4]\\d\\d")) {
      draft.unresolved(field.element(), authority, "an authority key that DSpace has not accepted");
      return name;
    }
    return identified.orElse(name);
  }

  private static List<String> details(RecordDraft draft, Field field, String key, int most) {
    List<String> kept = new ArrayList<>();
    for (String given : field.found().details(key)) {
      String text = TextNormalizer.clean(Addresses.remove(given));
      if (kept.size() == most) {
        draft.omit(field.source() + "." + key, given, "a name keeps " + most + " of these");
        continue;
      }
      if (!text.equals(given)) {
        draft.changed(
            field.element(),
            given,
            text.isEmpty() ? List.of() : List.of(text),
            Status.CONVERTED,
            "tidied, and any e-mail address removed");
      }
      if (!text.isEmpty()) {
        kept.add(text);
      }
    }
    return kept;
  }

  // Identifiers that stand apart go to the name that they repeat; by position only if each creator
  // has one.
  private void attach(RecordDraft draft, List<String> looseIds, List<Name> creators) {
    for (int i = 0; i < looseIds.size(); i++) {
      String text = TextNormalizer.clean(looseIds.get(i));
      Name named =
          NameNormalizer.single(text, NameContext.NONE)
              .value()
              .filter(name -> !name.identifiers().isEmpty())
              .orElse(null);
      List<Integer> owners = looseIds.size() == creators.size() ? List.of(i) : List.of();
      if (named instanceof PersonName && looseIds.size() <= 1000) {
        owners =
            IntStream.range(0, creators.size())
                .filter(at -> creators.get(at).toString().equals(named.toString()))
                .boxed()
                .toList();
      }
      if (named != null && owners.size() == 1) {
        Name owner = creators.get(owners.get(0));
        creators.set(owners.get(0), owner.withIdentifier(named.identifiers().get(0)));
        draft.changed(
            DcElement.CREATOR,
            text,
            List.of(owner.format(settings.nameStyle)),
            Status.GUESSED,
            "read as this creator's identifier");
      } else if (!Plumbing.isPlaceholder(text)) {
        draft.changed(
            DcElement.CREATOR,
            text,
            List.of(),
            Status.UNRESOLVED,
            "an identifier that fits no one creator");
      }
    }
  }
}
