package org.driversdk.normalize.internal.record;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.License;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Rights;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.Uris;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.date.DateNormalizer;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.result.Recent;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.AccessLevel;
import org.jspecify.annotations.Nullable;

/** Reads the rights: access levels, licences and statements. */
final class RightsFields {
  /** The access level that a record's fields state, and the field that states it. */
  record Stated(AccessLevel level, Field field) {}

  private final Recent<Reading<Rights>> rights;

  RightsFields(Settings settings) {
    rights = new Recent<>(settings::readRights);
  }

  /**
   * Keeps the licences and statements, and returns the least open of the access levels.
   *
   * @param ofFile the licence of the deciding file, to which any other gives way
   */
  @Nullable Stated apply(RecordDraft draft, @Nullable License ofFile) {
    Set<String> seen = new HashSet<>();
    Stated stated = null;
    for (Field field : draft.found(DcElement.RIGHTS)) {
      Reading<Rights> result = rights.of(field.value());
      AccessLevel level = result.value().flatMap(Rights::accessLevel).orElse(null);
      if (level != null) {
        stated = level(draft, result, new Stated(level, field), stated);
      } else {
        statement(draft, field, result, seen);
        if (ofFile != null) {
          result
              .value()
              .flatMap(Rights::license)
              .ifPresent(own -> noteRival(draft, field.value(), License.of(own), ofFile));
        }
      }
    }
    licenses(draft, ofFile);
    return stated;
  }

  private static Stated level(
      RecordDraft draft, Reading<Rights> result, Stated next, @Nullable Stated earlier) {
    if (earlier == null) {
      draft.note(DcElement.RIGHTS, result, next.level().uri());
      return next;
    }
    Stated lessOpen = next.level().compareTo(earlier.level()) > 0 ? next : earlier;
    if (next.level() == earlier.level()) {
      draft.removed(DcElement.RIGHTS, result.input(), "repeated");
    } else {
      draft.changed(
          DcElement.RIGHTS,
          result.input(),
          List.of(lessOpen.level().uri()),
          Status.GUESSED,
          "conflicts with " + earlier.level().term() + "; the less open level is kept");
    }
    return lessOpen;
  }

  // A statement may say more than its licence, so it stays, after the licence. A code says no more.
  private static void statement(
      RecordDraft draft, Field field, Reading<Rights> result, Set<String> seen) {
    Text wording = field.text().withValue(field.clean());
    Rights known = result.found();
    List<Rights> candidates = new ArrayList<>(2);
    if (known != null) {
      candidates.add(known);
    }
    if (known == null || !isCode(wording.value())) {
      candidates.add(
          result
              .value()
              .flatMap(Rights::license)
              .map(named -> Rights.of(wording, named))
              .orElseGet(() -> Rights.of(wording)));
    }
    List<String> kept = new ArrayList<>(2);
    for (Rights value : candidates) {
      if (!value.toString().isEmpty() && seen.add(value.toString())) {
        draft.out.rights(value);
        kept.add(value.toString());
      }
    }
    draft.became(
        field,
        kept,
        result.status() == Status.GUESSED ? Status.GUESSED : Status.CONVERTED,
        known == null ? "tidied" : result.note());
  }

  private static boolean isCode(String text) {
    return text.indexOf(' ') < 0 && text.indexOf('/') < 0;
  }

  // The first is the licence, and any other a statement.
  private void licenses(RecordDraft draft, @Nullable License ofFile) {
    boolean first = true;
    for (Field field : draft.parts(FieldNames.LICENSE)) {
      License license = license(draft, field.value(), field.found().detail(DetailKeys.URL));
      if (license == null) {
        continue;
      }
      String start = field.found().detail(DetailKeys.START);
      Optional<LocalDate> day =
          DateNormalizer.normalize(start, DateOrder.UNKNOWN).value().flatMap(W3cDate::toLocalDate);
      draft.omit(
          field.source() + "." + DetailKeys.START,
          first && day.isPresent() ? "" : start,
          "not the first day of the work's licence");
      if (first) {
        draft.out.license(day.map(license::withStart).orElse(license));
      } else {
        Stream.of(license.toString(), license.name())
            .distinct()
            .forEach(text -> draft.out.rights(Rights.of(Text.of(text))));
      }
      noteRival(draft, license.name(), license, ofFile);
      first = false;
    }
  }

  private static void noteRival(
      RecordDraft draft, String original, License own, @Nullable License ofFile) {
    if (ofFile != null && !own.toString().equals(ofFile.toString())) {
      draft.changed(
          DcElement.RIGHTS,
          original,
          List.of(ofFile.toString()),
          Status.GUESSED,
          "gives way to the licence of the deciding file");
    }
  }

  /** Returns a file with its licence normalized. */
  ObjectFile withKnownLicense(RecordDraft draft, ObjectFile file) {
    License given = file.license().orElse(null);
    if (given == null) {
      return file;
    }
    License license = license(draft, given.name(), given.url().orElse(""));
    return (license == null
            ? file.toBuilder().removeLicense()
            : file.toBuilder().license(given.start().map(license::withStart).orElse(license)))
        .build();
  }

  private @Nullable License license(RecordDraft draft, String givenName, String givenUrl) {
    String url = TextNormalizer.clean(givenUrl);
    String name = TextNormalizer.clean(givenName).isEmpty() ? url : TextNormalizer.clean(givenName);
    if (name.isEmpty()) {
      return null;
    }
    Optional<CreativeCommons> commons =
        rights.of(Uris.isWebUrl(url) ? url : name).value().flatMap(Rights::license);
    License named =
        commons
            .filter(known -> name.indexOf(' ') < 0)
            .map(License::of)
            .orElseGet(() -> License.of(name));
    License license =
        Optional.of(url)
            .filter(Uris::isWebUrl)
            .or(() -> commons.flatMap(CreativeCommons::url))
            .map(named::withUrl)
            .orElse(named);
    if (!givenName.isBlank()
        && !license.name().equals(givenName)
        && !license.toString().equals(givenName)) {
      draft.changed(
          DcElement.RIGHTS,
          givenName,
          List.of(license.toString()),
          Status.CONVERTED,
          commons.isPresent() ? "a Creative Commons licence" : "tidied");
    }
    draft.omit(
        FieldNames.LICENSE + "." + DetailKeys.URL,
        Uris.isWebUrl(url) || url.equals(name) ? "" : url,
        "not an http(s) URL");
    return license;
  }
}
