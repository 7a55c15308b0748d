package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.driversdk.model.DcElement;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.Rights;
import org.driversdk.model.Text;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.code.FormatNormalizer;
import org.driversdk.normalize.internal.code.LanguageNormalizer;
import org.driversdk.normalize.internal.code.RightsNormalizer;
import org.driversdk.normalize.internal.name.NameContext;
import org.driversdk.normalize.internal.name.NameNormalizer;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.result.Recent;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;

/**
 * Normalizes the elements whose values are read one by one: names, languages, formats and rights.
 */
final class CodedFields {
  private final Recent<Reading<List<Language>>> languages =
      new Recent<>(LanguageNormalizer::normalize);
  private final Recent<Reading<MediaType>> formats = new Recent<>(FormatNormalizer::normalize);
  private final Recent<Reading<Rights>> rights = new Recent<>(RightsNormalizer::normalize);
  private final NameStyle style;
  // Departments and sponsors recur from record to record, which authors seldom do.
  private final Recent<Reading<List<Name>>> contributors = new Recent<>(this::readNames);

  CodedFields(NameStyle style) {
    this.style = style;
  }

  private Reading<List<Name>> readNames(String text) {
    return NameNormalizer.normalize(text, style, NameContext.NONE);
  }

  void names(RecordDraft draft) {
    names(draft, DcElement.CREATOR, this::readNames, draft.out::creator);
    names(draft, DcElement.CONTRIBUTOR, contributors::of, draft.out::contributor);
  }

  private void names(
      RecordDraft draft,
      DcElement element,
      Function<String, Reading<List<Name>>> reader,
      Consumer<Name> out) {
    Set<String> seen = new HashSet<>();
    for (Text text : draft.found(element)) {
      addAll(draft, element, reader.apply(text.value()), name -> name.format(style), seen, out);
    }
  }

  void languages(RecordDraft draft) {
    Set<String> seen = new HashSet<>();
    for (Text text : draft.found(DcElement.LANGUAGE)) {
      addAll(
          draft,
          DcElement.LANGUAGE,
          languages.of(text.value()),
          Language::code,
          seen,
          draft.out::language);
    }
  }

  private static <T> void addAll(
      RecordDraft draft,
      DcElement element,
      Reading<List<T>> result,
      Function<T, String> written,
      Set<String> seen,
      Consumer<T> out) {
    List<String> added = new ArrayList<>(1);
    for (T value : result.value().orElse(List.of())) {
      String text = written.apply(value);
      if (seen.add(text)) {
        added.add(text);
        out.accept(value);
      }
    }
    if (result.value().isEmpty()) {
      draft.unresolved(element, result);
    } else if (added.isEmpty()) {
      draft.removed(element, result.input(), "repeated");
    } else if (result.status() != Status.VALID) {
      draft.changed(element, result.input(), List.copyOf(added), result.status(), result.note());
    }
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

  void rights(RecordDraft draft) {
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
    if (access != null) {
      draft.out.accessLevel(access);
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
