package org.driversdk.normalize.internal.record;

import java.util.List;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.normalize.internal.type.TypeNormalizer;
import org.driversdk.normalize.internal.type.VersionNormalizer;
import org.driversdk.vocab.PublicationType;
import org.jspecify.annotations.Nullable;

/** The steps that a record goes through, with one repository's settings. */
public final class RecordSteps {
  /** The values that were settled, and what that changed. */
  public record Result(Publication.Builder values, List<Edit> edits) {}

  private final Settings settings;
  private final TypeNormalizer types;
  private final VersionNormalizer versions;
  private final CodedFields coded;
  private final NameFields names;

  /** Prepares the steps. The settings must not change afterwards. */
  public RecordSteps(Settings settings) {
    this.settings = settings;
    types = new TypeNormalizer(settings.types);
    versions = new VersionNormalizer(settings.versions);
    coded = new CodedFields(settings);
    names = new NameFields(settings);
  }

  /** Returns the normalizer for types. */
  public TypeNormalizer types() {
    return types;
  }

  /** Returns the normalizer for versions. */
  public VersionNormalizer versions() {
    return versions;
  }

  /** Normalizes a record. */
  public Result apply(DublinCore found, @Nullable OaiHeader header) {
    return apply(new RecordDraft(found, header));
  }

  /** Normalizes a record whose fields have standard names. */
  public Result apply(FoundRecord found) {
    return apply(new RecordDraft(found));
  }

  private Result apply(RecordDraft draft) {
    draft.out.nameStyle(settings.nameStyle);
    coded.formats(draft);
    PublicationType type = new TypeChoice(draft, types, versions).apply(settings);
    names.apply(draft, coded.languages(draft), type);

    IdentifierChoice.apply(draft);
    coded.rights(draft, DateChoice.apply(draft, settings.dateOrder));
    // Last, because the steps above may add relations.
    TextFields.apply(draft);
    return draft.finish();
  }
}
