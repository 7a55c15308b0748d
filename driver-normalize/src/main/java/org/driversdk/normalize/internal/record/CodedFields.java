package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.DcElement;
import org.driversdk.model.FoundField;
import org.driversdk.model.License;
import org.driversdk.model.Rights;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.model.internal.Uris;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.NameConvention;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.code.FormatNormalizer;
import org.driversdk.normalize.internal.date.DateNormalizer;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.result.Recent;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;

/** Normalizes the elements whose values are read one by one: languages, formats and rights. */
final class CodedFields {
  private final Recent<Reading<List<Language>>> languages;
  private final Recent<Reading<MediaType>> formats = new Recent<>(FormatNormalizer::normalize);
  private final Recent<Reading<Rights>> rights;

  CodedFields(Settings settings) {
    languages = new Recent<>(settings::readLanguages);
    rights = new Recent<>(settings::readRights);
  }

  /** Returns the convention of the first language's names. */
  NameConvention languages(RecordDraft draft) {
    List<Language> seen = new ArrayList<>(1);
    for (Text text : draft.found(DcElement.LANGUAGE)) {
      Reading<List<Language>> result = languages.of(text.value());
      List<String> added = new ArrayList<>(1);
      for (Language language : result.value().orElse(List.of())) {
        if (!seen.contains(language)) {
          seen.add(language);
          added.add(language.code());
          draft.out.language(language);
        }
      }
      if (result.value().isEmpty()) {
        draft.unresolved(DcElement.LANGUAGE, result);
      } else if (added.isEmpty()) {
        draft.removed(DcElement.LANGUAGE, result.input(), "repeated");
      } else if (result.status() != Status.VALID) {
        draft.changed(
            DcElement.LANGUAGE, result.input(), List.copyOf(added), result.status(), result.note());
      }
    }
    return seen.isEmpty() ? NameConvention.GENERAL : NameConvention.of(seen.get(0));
  }

  void formats(RecordDraft draft) {
    Set<String> seen = new HashSet<>();
    for (Text text : draft.found(DcElement.FORMAT)) {
      List<String> added = new ArrayList<>(2);
      Status status = Status.CONVERTED;
      String note = "tidied";
      String rest = TextNormalizer.clean(text.value());
      // One value may list several types, and end in a size or a URL.
      for (Reading<MediaType> result = formats.of(rest);
          result.value().isPresent();
          result = formats.of(rest)) {
        MediaType type = result.value().get();
        if (seen.add(type.toString())) {
          added.add(type.toString());
          draft.out.format(type);
          draft.mediaTypes.add(type);
          status = Collections.max(List.of(status, result.status()));
          note = result.note().isEmpty() ? note : result.note();
        }
        String before = rest;
        rest =
            result.status() == Status.VALID
                ? ""
                : TextNormalizer.clean(FormatNormalizer.remainder(rest, type));
        if (rest.isEmpty() || rest.equals(before)) {
          break;
        }
      }
      if (!rest.isEmpty() && seen.add(rest)) {
        added.add(rest);
        draft.out.extent(text.withValue(rest));
      }
      list(draft, DcElement.FORMAT, text.value(), added, status, note);
    }
  }

  void rights(RecordDraft draft, boolean openEndedEmbargo) {
    Set<String> seen = new HashSet<>();
    AccessLevel access = null;
    for (Text text : draft.found(DcElement.RIGHTS)) {
      Reading<Rights> result = rights.of(text.value());
      Optional<AccessLevel> level = result.value().flatMap(Rights::accessLevel);
      if (level.isPresent()) {
        if (access == null) {
          draft.note(DcElement.RIGHTS, result, level.get().uri());
        } else if (access == level.get()) {
          draft.removed(DcElement.RIGHTS, text.value(), "repeated");
        } else {
          draft.changed(
              DcElement.RIGHTS,
              text.value(),
              List.of(Collections.max(List.of(access, level.get())).uri()),
              Status.GUESSED,
              "conflicts with " + access.term() + "; the less open level is kept");
        }
        access = access == null ? level.get() : Collections.max(List.of(access, level.get()));
        continue;
      }
      // A statement may say more than its licence, so it stays, after the licence.
      String cleaned = TextNormalizer.clean(text.value());
      List<String> added = new ArrayList<>(2);
      for (Text value :
          List.of(
              result.value().map(Rights::text).orElse(text.withValue(cleaned)),
              text.withValue(cleaned))) {
        if (!value.value().isEmpty() && seen.add(value.value())) {
          added.add(value.value());
          draft.out.rights(Rights.of(value));
        }
      }
      list(
          draft,
          DcElement.RIGHTS,
          text.value(),
          added,
          result.status() == Status.GUESSED ? Status.GUESSED : Status.CONVERTED,
          added.size() > 1 ? result.note() : "tidied");
    }
    if (openEndedEmbargo && (access == null || access == AccessLevel.OPEN)) {
      draft.changed(
          DcElement.RIGHTS,
          access == null ? null : access.uri(),
          List.of(AccessLevel.EMBARGOED.uri()),
          Status.GUESSED,
          "an embargo whose end cannot be read counts as still running");
      access = AccessLevel.EMBARGOED;
    }
    if (access != null) {
      draft.out.accessLevel(access);
    }
    licences(draft);
  }

  // The first is the licence, and any other a statement.
  private void licences(RecordDraft draft) {
    boolean first = true;
    for (FoundField field : draft.parts("rights.license")) {
      String url = TextNormalizer.clean(field.detail("url"));
      String name = TextNormalizer.clean(field.value());
      if (!name.isEmpty() || !url.isEmpty()) {
        License licence = License.of(name.isEmpty() ? url : name);
        licence =
            Uris.isWebUrl(url)
                ? licence.withUrl(url)
                : rights
                    .of(licence.name())
                    .value()
                    .flatMap(Rights::license)
                    .flatMap(CreativeCommons::url)
                    .map(licence::withUrl)
                    .orElse(licence);
        licence =
            DateNormalizer.normalize(field.detail("start"), DateOrder.UNKNOWN)
                .value()
                .flatMap(W3cDate::toLocalDate)
                .map(licence::withStart)
                .orElse(licence);
        if (first) {
          draft.out.license(licence);
        } else {
          draft.out.rights(Rights.of(Text.of(licence.toString())));
        }
        first = false;
      }
    }
  }

  private static void list(
      RecordDraft draft,
      DcElement element,
      String original,
      List<String> added,
      Status status,
      String note) {
    if (added.isEmpty()) {
      draft.removed(element, original, original.isBlank() ? "empty" : "repeated");
    } else if (added.size() > 1 || !added.get(0).equals(original)) {
      draft.changed(element, original, List.copyOf(added), status, note);
    }
  }
}
