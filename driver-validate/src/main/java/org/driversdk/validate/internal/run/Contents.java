package org.driversdk.validate.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordReader;
import org.jspecify.annotations.Nullable;

/** What one record holds, in the forms that rules look at. Each is made only if a rule needs it. */
final class Contents {
  private final Settings settings;
  private final Supplier<Optional<FoundRecord>> reading;
  private @Nullable FoundRecord found;
  private @Nullable DublinCore dublinCore;
  private boolean isRead;

  /** Why there is no found record, once it was asked for. */
  String whyUnread = "";

  /** Takes the XML of a record, and its oai_dc if it has any. */
  Contents(Settings settings, Target target, XmlFragment xml, @Nullable DublinCore own) {
    this.settings = settings;
    dublinCore = own;
    whyUnread = "the rule set has no reader for " + target.name();
    reading = () -> Optional.ofNullable(target.reader()).map(reader -> read(reader, xml.root()));
  }

  /** Takes values that stand in no XML. */
  Contents(Settings settings, DublinCore values) {
    this.settings = settings;
    dublinCore = values;
    reading = () -> Optional.of(FoundRecord.of(values));
  }

  private static FoundRecord read(RecordReader reader, XmlNode root) {
    if (!reader.matches(root)) {
      throw new IllegalArgumentException("it does not match <" + root.qualifiedName() + ">");
    }
    return requireNonNull(reader.read(root), "it returned null");
  }

  Optional<FoundRecord> found() {
    if (!isRead) {
      isRead = true;
      try {
        found = reading.get().orElse(null);
      } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
        whyUnread = "the reader failed: " + Syntax.excerpt(e.toString());
      }
    }
    return Optional.ofNullable(found);
  }

  Optional<DublinCore> dublinCore() {
    if (dublinCore == null) {
      RecordNormalizer normalizer = settings.normalizer();
      dublinCore =
          found()
              .map(
                  record ->
                      normalizer
                          .crosswalk()
                          .apply(record)
                          .toDublinCore(LocalDate.now(normalizer.clock())))
              .orElse(null);
    }
    return Optional.ofNullable(dublinCore);
  }
}
