package org.driversdk.normalize;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.driversdk.vocab.Term;
import org.driversdk.vocab.internal.DataFile;

/** Each normalizer under one signature, with its values as written. */
final class Kinds {
  static final Map<String, Function<String, Normalized<?>>> ALL =
      new TreeMap<>(
          Map.of(
              "name",
              Normalize::names,
              "date",
              Normalize::date,
              "language",
              Normalize::languages,
              "type",
              Normalize::type,
              "version",
              Normalize::version,
              "format",
              Normalize::format,
              "identifier",
              Normalize::identifier,
              "rights",
              Normalize::rights,
              "text",
              Normalize::text));

  private Kinds() {}

  static List<String> written(Normalized<?> result) {
    return result.value().stream()
        .<Object>flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
        .map(value -> value instanceof Term term ? term.uri() : value.toString())
        .toList();
  }

  static List<String[]> cases(String kind) {
    List<String[]> rows = DataFile.rows(Kinds.class.getResourceAsStream("/cases/" + kind + ".tsv"));
    return rows.subList(1, rows.size());
  }
}
