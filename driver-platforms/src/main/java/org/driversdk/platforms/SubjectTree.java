package org.driversdk.platforms;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.platforms.internal.export.EprintsSite;

/**
 * The subjects of an EPrints, from {@code bin/export ARCHIVE subject XML}. They give its eprints
 * their subject labels and their sets. It is immutable.
 */
public final class SubjectTree {
  final Map<String, EprintsSite.Node> subjects;

  private SubjectTree(Map<String, EprintsSite.Node> subjects) {
    this.subjects = subjects;
  }

  /**
   * Reads an input of the kind {@link Input.Kind#EPRINTS_SUBJECTS}, and closes it.
   *
   * @throws IOException naming the input, if it is damaged or has no subject
   */
  public static SubjectTree read(Input input) throws IOException {
    requireNonNull(input, "input");
    Map<String, EprintsSite.Node> subjects = new LinkedHashMap<>();
    try (input;
        Stream<OaiRecord> records =
            OaiReader.open(input.bytes(), input.name(), ReadOptions.builder().strict(true).build())
                .records()) {
      records
          .flatMap(record -> record.element().stream())
          .filter(EprintsSite::isSubject)
          .forEach(
              subject -> subjects.put(subject.childText("subjectid"), EprintsSite.node(subject)));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    if (subjects.isEmpty()) {
      throw new IOException(input.name() + ": it has no subject of EPrints");
    }
    return new SubjectTree(subjects);
  }
}
