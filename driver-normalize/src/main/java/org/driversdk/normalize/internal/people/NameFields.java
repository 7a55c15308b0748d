package org.driversdk.normalize.internal.people;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.Name;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Addresses;
import org.driversdk.model.internal.field.Plumbing;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.NameConvention;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.code.NameIdentifiers;
import org.driversdk.normalize.internal.draft.Profiles;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.draft.Settings;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.name.NameContext;
import org.driversdk.normalize.internal.name.NameNormalizer;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.result.Recent;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.PublicationType;

/** Normalizes creators and contributors. */
public final class NameFields {

  private final Settings settings;
  private final Map<NameConvention, Reader> readers = new EnumMap<>(NameConvention.class);

  /** Reads names by one convention. Departments, sponsors and some authors recur. */
  private record Reader(NameContext context, Recent<Reading<List<Name>>> names) {}

  /** Prepares the step. */
  public NameFields(Settings settings) {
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

  /** Settles the names of a record. */
  public void apply(RecordDraft draft, NameConvention ofLanguage, PublicationType type) {
    Reader reader = requireNonNull(readers.get(ofLanguage));
    List<Field> looseIds = new ArrayList<>(draft.parts(FieldNames.CREATOR_IDENTIFIER));
    People creators = read(draft, DcElement.CREATOR, reader, looseIds);
    People others = read(draft, DcElement.CONTRIBUTOR, reader, new ArrayList<>(0));
    attach(looseIds, creators.names);
    boolean edited = creators.names.isEmpty() && type == PublicationType.BOOK;
    Predicate<Name> standsIn =
        name -> edited && name.role().equals(Optional.of(ContributorRole.EDITOR));
    creators.names.forEach(draft.out::creator);
    for (Name name : others.names) {
      if (standsIn.test(name)) {
        draft.out.creator(name);
      } else {
        draft.out.contributor(name);
      }
    }
    creators.mentions.forEach(mention -> link(mention, ValueKind.CREATOR, creators));
    for (People.Mention mention : others.mentions) {
      boolean editor = standsIn.test(others.names.get(mention.person()));
      link(mention, editor ? ValueKind.CREATOR : ValueKind.CONTRIBUTOR, others);
      if (editor && !mention.again()) {
        mention.line().in(DcElement.CREATOR).note(Reason.EDITOR_AS_CREATOR);
      }
    }
  }

  private static void link(People.Mention mention, ValueKind<Name> kind, People people) {
    Name name = people.names.get(mention.person());
    if (mention.again()) {
      mention.line().means(kind, name);
    } else {
      mention.line().gives(kind, name);
    }
  }

  private People read(RecordDraft draft, DcElement element, Reader reader, List<Field> looseIds) {
    People people = new People();
    Translations translations = new Translations(draft.found(element));
    for (Field field : draft.found(element)) {
      Optional<Field> original = translations.original(field);
      if (original.isPresent()) {
        field.line().note(Reason.NAME_IN_ANOTHER_SCRIPT, original.get().clean());
        continue;
      }
      if (isProfile(draft, field, field.value(), looseIds)) {
        continue;
      }
      Reading<List<Name>> result = read(field, reader);
      List<Name> names = result.value().orElse(List.of());
      boolean added = false;
      for (Name name : names) {
        added |=
            (name instanceof PersonName || !isProfile(draft, field, name.toString(), looseIds))
                && people.add(
                    NameParts.withDetails(name, field, names.size() == 1),
                    field,
                    translations.list(field));
      }
      if (added || names.isEmpty()) {
        field.readAs(result);
        if (Syntax.isWebUrl(field.clean())) {
          field.line().note(Reason.DOUBTFUL, "a URL, kept as a name");
        }
      } else {
        field.line().note(Reason.SAME_PERSON);
      }
    }
    return people;
  }

  /** Tells whether a text is a person's page and no name, and then keeps it as a relation. */
  private static boolean isProfile(
      RecordDraft draft, Field field, String text, List<Field> looseIds) {
    if (!Profiles.isProfile(text.strip())) {
      return false;
    }
    draft.moveToRelations(field, text);
    if (field.element() == DcElement.CREATOR) {
      AuthorId.tryParse(text.strip())
          .map(AuthorId::uri)
          .ifPresent(
              id ->
                  looseIds.add(
                      Field.of(
                          FieldNames.CREATOR_IDENTIFIER, id, draft.added(DcElement.CREATOR, id))));
    }
    return true;
  }

  private Reading<List<Name>> read(Field name, Reader reader) {
    FoundField field = name.found();
    String organization =
        isOrganization(field) ? TextNormalizer.clean(Addresses.remove(field.value())) : "";
    if (!organization.isEmpty()) {
      return Reading.certain(
          field.value(), List.of(OrganizationName.of(organization)), organization, "tidied");
    }
    String given = field.detail(DetailKeys.GIVEN);
    String family = field.detail(DetailKeys.FAMILY);
    String suffix = field.detail(DetailKeys.SUFFIX);
    if (!family.isEmpty() && !given.isEmpty() && !isPartOf(family, field.value())) {
      name.line().doubt(Reason.CONTESTED, "a part of the name");
      // Some systems cut the parts out of the name by counting letters.
      if (field.value().contains(family)) {
        return reader.names().of(field.value());
      }
    }
    if (!family.isEmpty() && !given.isEmpty()) {
      Stream.of(DetailKeys.GIVEN, DetailKeys.FAMILY, DetailKeys.SUFFIX)
          .forEach(key -> name.detail(key).line().used());
      return asList(
          field,
          NameNormalizer.fromParts(
              given + (suffix.isEmpty() ? "" : ", " + suffix), family, reader.context()));
    }
    return field.detail(DetailKeys.KIND).equals(DetailKeys.PERSON)
        ? asList(field, NameNormalizer.person(field.value(), reader.context()))
        : reader.names().of(field.value());
  }

  // Only an organisation has a ROR ID of its own.
  private static boolean isOrganization(FoundField name) {
    String kind = name.detail(DetailKeys.KIND);
    return kind.equals(DetailKeys.ORGANIZATION)
        || (kind.isEmpty()
            && name.detail(DetailKeys.AFFILIATION).isEmpty()
            && !name.value().contains(",")
            && name.details(DetailKeys.IDENTIFIER).stream()
                .anyMatch(NameIdentifiers::isOfOrganization));
  }

  private static boolean isPartOf(String family, String whole) {
    return whole.isBlank()
        || whole.startsWith(family)
        || whole.codePoints().anyMatch(Character::isIdeographic)
        || Folding.words(TextNormalizer.clean(whole))
            .containsAll(Folding.words(TextNormalizer.clean(family)));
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

  // Identifiers that stand apart go to the name that they repeat; by position only if each creator
  // has one.
  private void attach(List<Field> looseIds, List<Name> creators) {
    for (int i = 0; i < looseIds.size(); i++) {
      Field field = looseIds.get(i);
      Name named =
          NameNormalizer.single(field.clean(), NameContext.NONE)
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
        AuthorId id = named.identifiers().get(0);
        creators.set(owners.get(0), owner.withIdentifier(id));
        field
            .line()
            .gives(ValueKind.CREATOR, owner, DetailKind.AUTHOR_ID, id)
            .note(Reason.IDENTIFIER_OF_CREATOR, owner.format(settings.nameStyle));
      } else if (!Plumbing.isPlaceholder(field.clean())) {
        field.line().note(Reason.IDENTIFIER_WITHOUT_CREATOR);
      }
    }
  }
}
