package org.driversdk.normalize.internal.record;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.model.AuthorId;
import org.driversdk.model.DcElement;
import org.driversdk.model.FoundField;
import org.driversdk.model.Name;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.Text;
import org.driversdk.model.internal.StandardFields;
import org.driversdk.normalize.NameConvention;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.name.NameContext;
import org.driversdk.normalize.internal.name.NameNormalizer;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.result.Recent;
import org.driversdk.normalize.internal.text.Addresses;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.PublicationType;

/**
 * Normalizes creators and contributors. Namesakes stay: only a repeat in another language, or with
 * the same identifier, is the same person.
 */
final class NameFields {
  private static final int MOST_DETAILS = 20;

  private final Settings settings;
  private final Map<NameConvention, NameContext> contexts = new EnumMap<>(NameConvention.class);
  // Departments and sponsors recur from record to record, which authors seldom do.
  private final Map<NameConvention, Recent<Reading<List<Name>>>> contributors =
      new EnumMap<>(NameConvention.class);

  NameFields(Settings settings) {
    this.settings = settings;
    for (NameConvention convention : NameConvention.values()) {
      NameContext context = settings.nameContext(convention);
      contexts.put(convention, context);
      contributors.put(
          convention,
          new Recent<>(text -> NameNormalizer.normalize(text, settings.nameStyle, context)));
    }
  }

  void apply(RecordDraft draft, NameConvention ofLanguage, PublicationType type) {
    NameContext context = requireNonNull(contexts.get(ofLanguage));
    List<String> looseIds = new ArrayList<>(0);
    draft.parts("creator.identifier").forEach(field -> looseIds.add(field.value()));
    List<Name> creators =
        read(
            draft,
            DcElement.CREATOR,
            context,
            text -> NameNormalizer.normalize(text, settings.nameStyle, context),
            looseIds);
    List<Name> others =
        read(
            draft,
            DcElement.CONTRIBUTOR,
            context,
            requireNonNull(contributors.get(ofLanguage))::of,
            new ArrayList<>(0));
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
      RecordDraft draft,
      DcElement element,
      NameContext context,
      Function<String, Reading<List<Name>>> reader,
      List<String> looseIds) {
    People people = new People();
    for (Text text : draft.found(element)) {
      if (Profiles.isProfile(text.value().strip())) {
        draft.moveToRelations(element, text);
        AuthorId.tryParse(text.value().strip()).ifPresent(id -> looseIds.add(id.uri()));
        continue;
      }
      FoundField field = draft.origin(text);
      Reading<List<Name>> result =
          field == null ? reader.apply(text.value()) : read(field, context, reader);
      List<Name> names = result.value().orElse(List.of());
      List<Name> added = new ArrayList<>(1);
      for (Name name : names) {
        if (people.add(
            field == null ? name : withDetails(draft, element, name, field, names.size() == 1),
            text.lang())) {
          added.add(name);
        }
      }
      if (names.isEmpty()) {
        draft.unresolved(element, result);
      } else if (added.isEmpty()) {
        draft.removed(element, result.input(), "the same person again");
      } else if (result.status() != Status.VALID) {
        draft.changed(
            element,
            result.input(),
            added.stream().map(name -> name.format(settings.nameStyle)).toList(),
            result.status(),
            result.note());
      }
    }
    return people.names;
  }

  private Reading<List<Name>> read(
      FoundField field, NameContext context, Function<String, Reading<List<Name>>> reader) {
    String organization =
        field.detail("kind").equals("organization")
            ? TextNormalizer.clean(Addresses.remove(field.value()))
            : "";
    if (!organization.isEmpty()) {
      return Reading.certain(
          field.value(), List.of(OrganizationName.of(organization)), organization, "tidied");
    }
    boolean inParts = !field.detail("family").isEmpty() && !field.detail("given").isEmpty();
    if (!inParts && !field.detail("kind").equals("person")) {
      return reader.apply(field.value());
    }
    Reading<Name> name =
        inParts
            ? NameNormalizer.fromParts(
                field.detail("given")
                    + (field.detail("suffix").isEmpty() ? "" : ", " + field.detail("suffix")),
                field.detail("family"),
                context)
            : NameNormalizer.person(field.value(), context);
    return name.found() == null
        ? Reading.unresolved(field.value(), name.note())
        : name.status() == Status.GUESSED
            ? Reading.guessed(field.value(), List.of(name.found()), name.note())
            : Reading.certain(
                field.value(),
                List.of(name.found()),
                name.found().format(settings.nameStyle),
                "written in the standard form");
  }

  private static Name withDetails(
      RecordDraft draft, DcElement element, Name bare, FoundField field, boolean alone) {
    Name name = bare;
    for (String role :
        details(
            Stream.concat(
                Stream.of(StandardFields.qualifier(field.name())),
                field.details("role").stream()))) {
      name = name.withRole(role);
    }
    for (String affiliation : details(field.details("affiliation").stream())) {
      name = name.withAffiliation(affiliation);
    }
    for (String dates : details(field.details("dates").stream())) {
      name = name.withLifeDates(dates);
    }
    for (String given : details(field.details("identifier").stream())) {
      Optional<AuthorId> id = alone ? AuthorId.tryParse(given) : Optional.empty();
      name = id.map(name::withIdentifier).orElse(name);
      if (id.isEmpty()) {
        draft.changed(
            element,
            given,
            List.of(),
            Status.UNRESOLVED,
            "not one person's ORCID iD, ISNI or DAI, or its check digit is wrong");
      }
    }
    // DSpace's authority keys are mostly local, but some end in an ORCID iD.
    String authority = field.detail("authority");
    return alone && authority.length() >= 19
        ? AuthorId.tryParse(authority.substring(authority.length() - 19))
            .map(name::withIdentifier)
            .orElse(name)
        : name;
  }

  private static List<String> details(Stream<String> given) {
    return given
        .map(Addresses::remove)
        .map(TextNormalizer::clean)
        .filter(text -> !text.isEmpty())
        .limit(MOST_DETAILS)
        .toList();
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
      List<Integer> owners =
          named instanceof PersonName && looseIds.size() <= 1000
              ? IntStream.range(0, creators.size())
                  .filter(at -> creators.get(at).toString().equals(named.toString()))
                  .boxed()
                  .toList()
              : looseIds.size() == creators.size() ? List.of(i) : List.of();
      if (named != null && owners.size() == 1) {
        Name owner = creators.get(owners.get(0));
        creators.set(owners.get(0), owner.withIdentifier(named.identifiers().get(0)));
        draft.changed(
            DcElement.CREATOR,
            text,
            List.of(owner.format(settings.nameStyle)),
            Status.GUESSED,
            "read as this creator's identifier");
      } else if (!text.startsWith("#PLACEHOLDER_")) {
        draft.changed(
            DcElement.CREATOR,
            text,
            List.of(),
            Status.UNRESOLVED,
            "an identifier that fits no one creator");
      }
    }
  }

  /** The people of one element. */
  private static final class People {
    final List<Name> names = new ArrayList<>();
    private final Map<AuthorId, Integer> byId = new HashMap<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<String, Integer> countsByLanguage = new HashMap<>();

    /** Returns false for someone who is there already. */
    boolean add(Name name, Optional<String> lang) {
      Integer same = null;
      for (AuthorId id : name.identifiers()) {
        same = byId.getOrDefault(id, same);
      }
      if (same == null && lang.isPresent()) {
        // The second Wang in Spanish is the second Wang in English.
        List<Integer> earlier =
            byName.computeIfAbsent(name.toString(), unused -> new ArrayList<>(1));
        int nth = countsByLanguage.merge(lang.get() + " " + name, 1, Integer::sum) - 1;
        if (nth < earlier.size()
            && (name.identifiers().isEmpty()
                || names.get(earlier.get(nth)).identifiers().isEmpty())) {
          same = earlier.get(nth);
        } else {
          earlier.add(names.size());
        }
      }
      int at = same == null ? names.size() : same;
      name.identifiers().forEach(id -> byId.put(id, at));
      if (same == null) {
        return names.add(name);
      }
      Name merged = names.get(at);
      for (AuthorId id : name.identifiers()) {
        merged = merged.identifiers().size() < MOST_DETAILS ? merged.withIdentifier(id) : merged;
      }
      for (String role : name.roles()) {
        merged = merged.roles().size() < MOST_DETAILS ? merged.withRole(role) : merged;
      }
      for (String affiliation : name.affiliations()) {
        merged =
            merged.affiliations().size() < MOST_DETAILS
                ? merged.withAffiliation(affiliation)
                : merged;
      }
      names.set(at, merged);
      return false;
    }
  }
}
