package org.driversdk.normalize.internal.record;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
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
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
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
        stated = level(result, new Stated(level, field), stated);
      } else {
        statement(draft, field, result, seen);
        if (ofFile != null) {
          result
              .value()
              .flatMap(Rights::license)
              .ifPresent(own -> noteRival(field, License.of(own), ofFile));
        }
      }
    }
    licenses(draft, ofFile);
    return stated;
  }

  private static Stated level(Reading<Rights> result, Stated next, @Nullable Stated earlier) {
    if (earlier == null) {
      next.field().readAs(result);
      next.field().gives(ValueKind.ACCESS, next.level());
      return next;
    }
    if (next.level() == earlier.level()) {
      next.field().addsNothing();
      return earlier;
    }
    boolean closes = next.level().compareTo(earlier.level()) > 0;
    Stated lessOpen = closes ? level(result, next, null) : earlier;
    (closes ? earlier : next)
        .field()
        .line()
        .instead(ValueKind.ACCESS, lessOpen.level())
        .note(Reason.ACCESS_CONFLICT, lessOpen.level().term());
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
    int before = seen.size();
    for (Rights value : candidates) {
      if (!value.toString().isEmpty() && seen.add(value.toString())) {
        draft.out.rights(field.gives(ValueKind.RIGHTS, value));
      }
    }
    if (seen.size() == before) {
      field.addsNothing();
    } else if (known == null) {
      field.keep();
    } else {
      field.readAs(result);
      // Only a statement that is sure to be a licence's name says no more than that licence.
      if (result.status() != Status.GUESSED) {
        field.line().means(ValueKind.RIGHTS, known);
      }
    }
  }

  private static boolean isCode(String text) {
    return text.indexOf(' ') < 0 && text.indexOf('/') < 0;
  }

  // The first is the licence, and any other a statement.
  private void licenses(RecordDraft draft, @Nullable License ofFile) {
    boolean first = true;
    for (Field field : draft.parts(FieldNames.LICENSE)) {
      Field url = field.detail(DetailKeys.URL);
      License license = license(field.value(), field.line(), url.value());
      if (license == null) {
        continue;
      }
      boolean urlIsKept = url.clean().equals(license.toString());
      url.line()
          .checked(url.value())
          .note(
              urlIsKept ? Reason.TIDIED : Reason.UNUSABLE_DETAIL,
              urlIsKept ? "" : "not an http(s) URL");
      List<Field> sources =
          Stream.of(field, url)
              .filter(one -> one.equals(url) ? urlIsKept : !one.value().isBlank())
              .toList();
      if (first) {
        sources.forEach(one -> one.gives(ValueKind.LICENSE, license));
        draft.out.license(withStart(license, field.detail(DetailKeys.START)));
      } else {
        for (String text : new LinkedHashSet<>(List.of(license.toString(), license.name()))) {
          Rights statement = Rights.of(Text.of(text));
          draft.out.rights(statement);
          (urlIsKept && text.equals(url.clean()) ? url : field).gives(ValueKind.RIGHTS, statement);
        }
        field.line().used();
      }
      noteRival(field, license, ofFile);
      first = false;
    }
  }

  private static License withStart(License license, Field start) {
    LocalDate day =
        DateNormalizer.normalize(start.value(), DateOrder.UNKNOWN)
            .value()
            .flatMap(W3cDate::toLocalDate)
            .orElse(null);
    if (day == null) {
      start.line().note(Reason.UNUSABLE_DETAIL, "not a day");
      return license;
    }
    start.line().gives(ValueKind.LICENSE, license, DetailKind.LICENSE_START, day);
    return license.withStart(day);
  }

  private static void noteRival(Field field, License own, @Nullable License ofFile) {
    if (ofFile != null && !own.toString().equals(ofFile.toString())) {
      field.line().gives(ValueKind.LICENSE, ofFile).note(Reason.LICENSE_OF_FILE);
    }
  }

  /** Returns a file with its licence normalized. */
  ObjectFile withKnownLicense(ObjectFile file, Line ofFile) {
    License given = file.license().orElse(null);
    if (given == null) {
      return file;
    }
    Line line = ofFile.addDetail("license", given.name()).in(DcElement.RIGHTS);
    License license = license(given.name(), line, given.url().orElse(""));
    if (license == null) {
      return file.toBuilder().removeLicense().build();
    }
    line.gives(DetailKind.FILE_LICENSE, license);
    return file.toBuilder().license(given.start().map(license::withStart).orElse(license)).build();
  }

  private @Nullable License license(String givenName, Line line, String givenUrl) {
    String url = TextNormalizer.clean(givenUrl);
    String name = TextNormalizer.clean(givenName).isEmpty() ? url : TextNormalizer.clean(givenName);
    if (name.isEmpty()) {
      return null;
    }
    Optional<CreativeCommons> commons =
        rights.of(Syntax.isWebUrl(url) ? url : name).value().flatMap(Rights::license);
    License named =
        commons
            .filter(known -> name.indexOf(' ') < 0)
            .map(License::of)
            .orElseGet(() -> License.of(name));
    License license =
        Optional.of(url)
            .filter(Syntax::isWebUrl)
            .or(() -> commons.flatMap(CreativeCommons::url))
            .map(named::withUrl)
            .orElse(named);
    if (givenName.isBlank()
        || license.name().equals(givenName)
        || license.toString().equals(givenName)) {
      line.checked(givenName);
    } else {
      line.note(Reason.REFORMATTED, commons.isPresent() ? "a Creative Commons licence" : "tidied");
    }
    return license;
  }
}
