package org.driversdk.normalize.internal.record;

import java.time.LocalDate;
import java.util.Optional;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.internal.access.Access;
import org.driversdk.normalize.internal.access.AccessChoice;
import org.driversdk.normalize.internal.access.RightsFields;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.draft.Settings;
import org.driversdk.normalize.internal.field.FieldRules;
import org.driversdk.normalize.internal.field.Mapping;
import org.driversdk.normalize.internal.people.NameFields;
import org.driversdk.normalize.internal.people.Publishers;
import org.driversdk.normalize.internal.type.TypeNormalizer;
import org.driversdk.normalize.internal.type.VersionNormalizer;
import org.driversdk.vocab.PublicationType;
import org.jspecify.annotations.Nullable;

/** The steps that a record goes through, with one repository's settings. */
public final class RecordSteps {

  /** The values that were settled, and the mapping whose ledger says how. */
  public record Result(PublicationValues values, Mapping mapping, String accessReason) {}

  private final Settings settings;
  private final TypeNormalizer types;
  private final VersionNormalizer versions;
  private final CodedFields coded;
  private final RightsFields rights;
  private volatile @Nullable FieldRules fields;
  private final NameFields names;

  /** Prepares the steps. The settings must not change afterwards. */
  public RecordSteps(Settings settings) {
    this.settings = settings;
    types = new TypeNormalizer(settings.types);
    versions = new VersionNormalizer(settings.versions);
    coded = new CodedFields(settings);
    rights = new RightsFields(settings);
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

  /** Returns the crosswalk's rules. */
  public FieldRules fields() {
    // Made on first use, since many callers normalize single values. Racing threads make equal
    // ones.
    FieldRules known = fields;
    if (known == null) {
      known = FieldRules.all(settings.fields);
      fields = known;
    }
    return known;
  }

  /** Normalizes a record that came with a header, or with none. */
  public Result apply(FoundRecord found, @Nullable OaiHeader header) {
    Mapping mapping = new Mapping(fields(), found);
    RecordDraft draft = new RecordDraft(found.files(), header, mapping);
    LocalDate today = LocalDate.now(settings.clock);
    draft.out.nameStyle(settings.nameStyle);
    Journals.find(draft);
    CitationFields.apply(draft);
    coded.formats(draft);
    TypeChoice type = new TypeChoice(draft, types, versions);
    PublicationType kind = type.apply(settings);
    names.apply(draft, coded.languages(draft), kind);
    new DateChoice(draft, settings.dateOrder, today).apply();
    AccessChoice access = new AccessChoice(draft, rights, today);
    Access.Decision decision = access.apply(settings, type.coarType());
    Optional.ofNullable(decision.file()).flatMap(ObjectFile::version).ifPresent(type::giveWayTo);
    IdentifierChoice identifiers = new IdentifierChoice(draft, settings.doiPrefixes);
    identifiers.apply(decision.listed());
    FundingFields funding = new FundingFields(draft);
    funding.addFields();
    Descriptions.apply(draft, funding);
    Publishers.apply(draft);
    Optional.ofNullable(settings.defaultPublisher).ifPresent(draft.out::defaultPublisher);
    // Late, because the steps above may add relations and sources.
    new RelationFields(draft, kind, identifiers, funding).apply();
    TextFields.apply(draft);
    draft.files.forEach(draft.out::file);
    return new Result(draft.out.values(today), mapping, access.reason());
  }
}
