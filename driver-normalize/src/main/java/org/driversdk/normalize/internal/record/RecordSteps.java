package org.driversdk.normalize.internal.record;

import java.util.List;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Publication;
import org.driversdk.normalize.internal.type.TypeNormalizer;
import org.driversdk.normalize.internal.type.VersionNormalizer;

/** The steps that a record goes through, with one repository's settings. */
public final class RecordSteps {
  /** The values that were settled, and what that changed. */
  public record Result(Publication.Builder values, List<Edit> edits) {}

  private final Settings settings;
  private final TypeNormalizer types;
  private final VersionNormalizer versions;
  private final CodedFields coded;

  /** Prepares the steps. The settings must not change afterwards. */
  public RecordSteps(Settings settings) {
    this.settings = settings;
    types = new TypeNormalizer(settings.types);
    versions = new VersionNormalizer(settings.versions);
    coded = new CodedFields(settings.nameStyle);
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
  public Result apply(DublinCore found) {
    RecordDraft draft = new RecordDraft(found);
    draft.out.nameStyle(settings.nameStyle);
    TextFields.apply(draft);
    coded.names(draft);
    DateChoice.apply(draft, settings.dateOrder);
    new TypeChoice(draft, types, versions).apply(settings.defaultType);
    coded.formats(draft);
    IdentifierChoice.apply(draft);
    coded.languages(draft);
    coded.rights(draft);
    return draft.finish();
  }
}
