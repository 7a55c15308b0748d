package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.driversdk.model.DcElement;
import org.driversdk.model.ObjectFile;
import org.driversdk.normalize.NameConvention;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.code.FormatNormalizer;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.result.Recent;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;

/** Normalizes the elements whose values are read one by one: languages and formats. */
final class CodedFields {
  private final Recent<Reading<List<Language>>> languages;
  private final Recent<Reading<MediaType>> formats = new Recent<>(FormatNormalizer::normalize);

  CodedFields(Settings settings) {
    languages = new Recent<>(settings::readLanguages);
  }

  /** Returns the convention of the first language's names. */
  NameConvention languages(RecordDraft draft) {
    List<Language> seen = new ArrayList<>(1);
    for (Field text : draft.found(DcElement.LANGUAGE)) {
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
    draft.found(DcElement.FORMAT).forEach(field -> format(draft, field, seen));
    draft.files.replaceAll(file -> withKnownType(draft, file));
  }

  private ObjectFile withKnownType(RecordDraft draft, ObjectFile file) {
    Reading<MediaType> result = formats.of(file.mediaType().toString());
    MediaType type = result.value().orElse(file.mediaType());
    draft.mediaTypes.add(type);
    if (type.equals(file.mediaType())) {
      return file;
    }
    draft.note(DcElement.FORMAT, result, type);
    return file.toBuilder().mediaType(type).build();
  }

  private void format(RecordDraft draft, Field field, Set<String> seen) {
    List<String> added = new ArrayList<>(2);
    Status status = Status.CONVERTED;
    String note = "tidied";
    String rest = field.clean();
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
      draft.out.extent(field.text().withValue(rest));
    }
    draft.became(field, added, status, note);
  }
}
