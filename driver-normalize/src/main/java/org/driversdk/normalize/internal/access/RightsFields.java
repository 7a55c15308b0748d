package org.driversdk.normalize.internal.access;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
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
import org.driversdk.normalize.internal.code.SpdxLicences;
import org.driversdk.normalize.internal.date.DateNormalizer;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.draft.Settings;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.result.Recent;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.AccessLevel;
import org.jspecify.annotations.Nullable;

/** Reads the rights: access levels, licences and statements. */
public final class RightsFields {
  /** The access level that a record's fields state, and the field that states it. */
  record Stated(AccessLevel level, Field field) {}

  private static final int MOST_LINKS = 10;

  private final Recent<Reading<Rights>> rights;

  /** Prepares the step. */
  public RightsFields(Settings settings) {
    rights = new Recent<>(settings::readRights);
  }

  /** Tells whether a field is an access level, a licence or a standard statement. */
  boolean isUnderstood(Field field) {
    return rights.of(field.value()).value().isPresent();
  }

  /**
   * Keeps the licences and statements, and returns the least open of the access levels.
   *
   * @param ofFile the licence of the deciding file, to which any other gives way
   */
  @Nullable Stated apply(RecordDraft draft, @Nullable License ofFile) {
    Set<String> seen = new HashSet<>();
    Stated stated = null;
    Map<Field, String> named = new LinkedHashMap<>(0);
    takeListedLicence(draft);
    List<Rights> links = licenceUrls(draft);
    for (Field field : draft.found(DcElement.RIGHTS)) {
      Reading<Rights> result = rights.of(field.value());
      AccessLevel level = result.value().flatMap(Rights::accessLevel).orElse(null);
      if (level != null) {
        stated = level(result, new Stated(level, field), stated);
      } else {
        Optional<License> listed = SpdxLicences.find(field.clean());
        // The holder of a copyright may be called MIT.
        boolean holder = field.is(FieldNames.COPYRIGHT) && listed.isPresent();
        statement(
            draft,
            field,
            holder ? Reading.unresolved(field.value(), "") : withUrl(result, links),
            seen);
        if (!holder) {
          listed.ifPresent(licence -> named.put(field, licence.name()));
        }
        result
            .value()
            .flatMap(Rights::license)
            .ifPresent(
                own -> {
                  named.put(field, own.code());
                  noteRival(field, License.of(own), ofFile);
                });
      }
    }
    List<Map.Entry<Field, String>> rivals = new ArrayList<>(licenses(draft, ofFile).entrySet());
    rivals.addAll(named.entrySet());
    // The first one holds.
    rivals.stream()
        .filter(rival -> ofFile == null && !rival.getValue().equals(rivals.get(0).getValue()))
        .findFirst()
        .ifPresent(
            rival -> rivals.get(0).getKey().line().note(Reason.CONTESTED, "another licence"));
    return stated;
  }

  // The model finds a Creative Commons licence among the rights by itself, and no other. Where
  // there is one, it stays the licence.
  private void takeListedLicence(RecordDraft draft) {
    if (draft.found(DcElement.RIGHTS).stream()
        .anyMatch(field -> rights.of(field.value()).value().flatMap(Rights::license).isPresent())) {
      return;
    }
    draft.moveIf(
        DcElement.RIGHTS,
        field ->
            SpdxLicences.find(field.clean())
                .filter(listed -> !field.is(FieldNames.COPYRIGHT))
                .map(listed -> FoundField.of(FieldNames.LICENSE, field.value())));
  }

  private List<Rights> licenceUrls(RecordDraft draft) {
    List<Field> fields = draft.found(DcElement.RIGHTS);
    return fields.size() < 2
        ? List.of()
        : fields.stream()
            .filter(field -> Syntax.isWebUrl(field.clean()))
            .flatMap(field -> rights.of(field.value()).value().stream())
            .filter(link -> link.license().isPresent())
            .limit(MOST_LINKS)
            .toList();
  }

  // A licence that is given by its name and by its URL, or by two URLs, is one licence.
  private static Reading<Rights> withUrl(Reading<Rights> result, List<Rights> links) {
    CreativeCommons own = result.value().flatMap(Rights::license).orElse(null);
    for (Rights link : links) {
      CreativeCommons linked = link.license().orElseThrow();
      if (own != null
          && (own.equals(linked) || (own.url().isEmpty() && own.code().equals(linked.code())))) {
        return result.value().equals(Optional.of(link))
            ? result
            : Reading.of(
                result.input(), link, Status.CONVERTED, "the licence whose URL the record gives");
      }
    }
    return result;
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
    if (known == null || !(isCode(wording.value()) || Syntax.isWebUrl(wording.value()))) {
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
    if (seen.size() == before
        && known != null
        && known.license().isPresent()
        && known.toString().equals(field.value())) {
      field.line().means(ValueKind.RIGHTS, known);
    } else if (seen.size() == before) {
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

  /**
   * Keeps the first as the licence and any other as a statement, and returns the codes of those of
   * Creative Commons.
   */
  private Map<Field, String> licenses(RecordDraft draft, @Nullable License ofFile) {
    Map<Field, String> kept = new LinkedHashMap<>(0);
    Set<String> seen = new HashSet<>(0);
    boolean first = true;
    for (Field field : draft.parts(FieldNames.LICENSE)) {
      Field url = field.detail(DetailKeys.URL);
      License license = license(field.value(), field.line(), url.value());
      if (license == null) {
        continue;
      }
      Optional<CreativeCommons> commons =
          rights.of(license.toString()).value().flatMap(Rights::license);
      if (commons.isPresent() && !seen.add(commons.get().toString())) {
        field.line().reopen().note(Reason.REPEATED);
        url.line().used();
        continue;
      }
      commons
          .map(CreativeCommons::code)
          .or(() -> SpdxLicences.find(license.name()).map(License::name))
          .ifPresent(code -> kept.put(field, code));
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
    return kept;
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
    License listed = Syntax.isWebUrl(url) ? null : SpdxLicences.find(name).orElse(null);
    if (listed != null) {
      Reading<Rights> read = rights.of(name);
      if (read.status() == Status.VALID) {
        line.checked(givenName);
      } else {
        line.note(read.reason().orElseThrow(), read.note());
      }
      return Syntax.isWebUrl(name) ? listed.withUrl(name) : listed;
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
