package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.NameConvention;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.code.FormatNormalizer;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.draft.Settings;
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
    for (Field field : draft.found(DcElement.LANGUAGE)) {
      int before = seen.size();
      for (Language language : field.readAs(languages.of(field.value())).orElse(List.of())) {
        if (!seen.contains(language)) {
          seen.add(language);
          draft.out.language(field.gives(ValueKind.LANGUAGE, language));
        }
      }
      if (seen.size() == before && languages.of(field.value()).value().isPresent()) {
        field.line().reopen().note(Reason.REPEATED);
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
    Field given =
        Field.of(FieldNames.FORMAT, result.input(), draft.added(DcElement.FORMAT, result.input()));
    given.readAs(result);
    given.gives(ValueKind.MEDIA_TYPE, type);
    return file.toBuilder().mediaType(type).build();
  }

  private void format(RecordDraft draft, Field field, Set<String> seen) {
    int before = seen.size();
    field.keep();
    String rest = field.clean();
    // One value may list several types, and end in a size or a URL.
    for (Reading<MediaType> result = formats.of(rest);
        result.value().isPresent();
        result = formats.of(rest)) {
      MediaType type = result.value().get();
      if (seen.add(type.toString())) {
        draft.out.format(field.gives(ValueKind.MEDIA_TYPE, type));
        draft.mediaTypes.add(type);
        field.readAs(result);
      }
      String whole = rest;
      rest =
          result.status() == Status.VALID
              ? ""
              : TextNormalizer.clean(FormatNormalizer.remainder(rest, type));
      if (rest.isEmpty() || rest.equals(whole)) {
        break;
      }
    }
    if (!rest.isEmpty() && seen.add(rest)) {
      draft.out.extent(field.gives(ValueKind.EXTENT, field.text().withValue(rest)));
    }
    if (seen.size() == before) {
      field.addsNothing();
    }
  }
}
