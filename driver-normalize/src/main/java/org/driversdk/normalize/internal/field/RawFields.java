package org.driversdk.normalize.internal.field;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Text;
import org.driversdk.model.internal.field.Flattening;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Place;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Term;

/** A record's mapped fields, without normalizing, and what Dublin Core keeps of them. */
public final class RawFields {
  private static final Set<DcElement> OF_FILES =
      EnumSet.of(DcElement.RIGHTS, DcElement.TYPE, DcElement.DATE);

  private final Mapping mapping;
  private final FoundRecord standard;
  private final IdentityHashMap<Object, Field> origins = new IdentityHashMap<>();

  /** Maps a record. */
  public RawFields(FieldRules rules, FoundRecord found) {
    mapping = new Mapping(rules, found);
    List<Field> fields = new ArrayList<>(mapping.fields());
    fields.sort(Comparator.comparing(Field::element));
    FoundRecord.Builder out = FoundRecord.builder();
    for (Field field : fields) {
      if (!field.value().isBlank() || !field.found().detail(DetailKeys.URL).isEmpty()) {
        FoundField renamed =
            field.found().as(field.name().toLowerCase(Locale.ROOT), field.value().strip());
        out.add(renamed);
        // A caller may give one object twice, and each occurrence has its own line.
        Field earlier = origins.putIfAbsent(renamed, field);
        if (earlier != null) {
          field.line().repeats(earlier.line(), Reason.REPEATED, "");
        }
      }
    }
    found.files().forEach(out::file);
    found.header().ifPresent(out::header);
    standard = out.build();
  }

  /** Returns the record under the standard names. */
  public FoundRecord standard() {
    return standard;
  }

  /** Returns the entries of the fields that the mapping leaves out. */
  public List<LedgerEntry> unmapped() {
    return mapping.ledger().entries().stream()
        .filter(entry -> entry.reason() != Reason.NOT_USED && entry.reason() != Reason.REPEATED)
        .toList();
  }

  /** Returns the entries of the values that some Dublin Core, made on a day, does not hold. */
  public List<LedgerEntry> leftOutOf(DublinCore written, LocalDate day) {
    Set<DcField> held = written.fields().stream().map(RawFields::plain).collect(Collectors.toSet());
    Set<DcField> spare = new HashSet<>(held);
    Set<Object> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Object> displaced = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Flattening.Made made : Flattening.origins(standard, day)) {
      if (!held.contains(plain(made.field()))) {
        displaced.addAll(made.from());
      } else {
        spare.remove(plain(made.field()));
        kept.addAll(made.from());
        made.from().stream()
            .map(origins::get)
            .filter(Objects::nonNull)
            .forEach(field -> made.details().forEach(key -> field.detail(key).line().used()));
      }
    }
    origins.forEach(
        (renamed, field) ->
            settle(
                field,
                kept.contains(renamed),
                displaced.contains(renamed) && field.element() != DcElement.AUDIENCE));
    // Dublin Core that came as such may hold a field that the mapping does not take.
    Set<String> unclaimed =
        spare.stream().map(DcField::value).collect(Collectors.toCollection(HashSet::new));
    mapping.dropped().stream()
        .filter(field -> unclaimed.remove(field.value().strip()))
        .forEach(field -> field.line().reopen().used());
    Set<String> texts =
        held.stream()
            .filter(field -> OF_FILES.contains(field.element()))
            .map(DcField::value)
            .collect(Collectors.toSet());
    for (int i = 0; i < standard.files().size(); i++) {
      file(
          standard.files().get(i),
          mapping.files().get(i),
          kept.contains(standard.files().get(i)),
          texts);
    }
    return mapping.ledger().entries();
  }

  private static DcField plain(DcField field) {
    return new DcField(field.element(), Text.of(field.value().strip()));
  }

  private static void settle(Field field, boolean kept, boolean displaced) {
    if (!kept) {
      field
          .line()
          .note(
              Reason.NO_PLACE,
              displaced ? "the source's own Dublin Core is written, and does not have it" : "");
      return;
    }
    field.details(DetailKeys.ROLE).stream()
        .filter(role -> StandardFields.isPlainRole(role.value()))
        .forEach(role -> role.line().used());
    field.line().used().leaveDetails(Reason.NO_PLACE);
  }

  // What Dublin Core says of the work holds for each file that says the same.
  private void file(ObjectFile file, Line line, boolean kept, Set<String> said) {
    if (!kept) {
      if (file.accessLevel().orElse(AccessLevel.OPEN) != AccessLevel.OPEN) {
        file.url().ifPresent(mapping.ledger()::withhold);
      }
      line.note(Reason.NO_PLACE);
      return;
    }
    line.used();
    for (DetailKind<ObjectFile, ?> kind : ValueKind.FILE.details()) {
      texts(kind, file)
          .filter(
              text ->
                  !said.contains(
                      kind == DetailKind.FILE_EMBARGO_END ? Term.EMBARGO_END + text : text))
          .forEach(
              text ->
                  line.addDetail(kind.name().substring(Place.FILE.length() + 1), text)
                      .note(Reason.NO_PLACE));
    }
  }

  private static <T> Stream<String> texts(DetailKind<ObjectFile, T> kind, ObjectFile file) {
    return kind.of(file).stream().map(kind::text);
  }
}
