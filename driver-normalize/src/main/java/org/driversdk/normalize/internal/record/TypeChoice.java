package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.draft.Settings;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.type.TypeEvidence;
import org.driversdk.normalize.internal.type.TypeNormalizer;
import org.driversdk.normalize.internal.type.VersionNormalizer;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/**
 * Settles a record's types: the controlled one, the COAR type, the local words, and the version.
 */
final class TypeChoice {
  private static final CoarType TEXT = CoarType.of("c_18cf");

  private final RecordDraft draft;
  private final TypeNormalizer types;
  private final VersionNormalizer versions;
  private final Set<String> seen = new HashSet<>();
  private TypeEvidence evidence = TypeEvidence.NOTHING;
  // What the labels say where the user's terms are not asked.
  private TypeEvidence builtIn = TypeEvidence.NOTHING;
  private @Nullable PublicationType controlled;
  private @Nullable String localLabel;
  private @Nullable Field witness;
  private @Nullable Field otherVersion;
  private @Nullable Field versionField;
  // A field whose type is from a vocabulary other than info:eu-repo.
  private @Nullable Field termField;
  private final List<Field> localTypes = new ArrayList<>(1);
  private @Nullable PublicationVersion version;
  private @Nullable CoarType coarType;

  private boolean unknownLabel;

  TypeChoice(RecordDraft draft, TypeNormalizer types, VersionNormalizer versions) {
    this.draft = draft;
    this.types = types;
    this.versions = versions;
  }

  PublicationType apply(Settings settings) {
    List<Field> found = draft.found(DcElement.TYPE);
    List<String> labels = new ArrayList<>(found.size());
    for (Field field : found) {
      labels.add(field.clean());
      version = PublicationVersion.fromUri(field.clean()).orElse(version);
    }
    Set<String> all = new HashSet<>(labels);
    found.forEach(field -> read(field, all));

    List<Field> general = draft.parts(FieldNames.GENERAL_TYPE);
    if (controlled == null && evidence.candidates().isEmpty()) {
      general.forEach(field -> hear(field, types.evidence(field.clean())));
    }
    if (controlled == null && termField != null && localLabel == null) {
      witness = termField;
      evidence = types.evidence(termField.clean());
    }
    PublicationType type = controlled != null ? controlled : derive(settings);
    noteRivals(type);
    if (termField != null) {
      labels.add(0, termField.clean());
    }
    general.forEach(field -> labels.add(field.clean()));
    coarType = finer(labels, type);
    draft.out.type(type);
    if (!coarType.equals(CoarType.of(type))) {
      draft.out.coarType(coarType);
    }
    for (Field field : localTypes) {
      local(field, type);
    }
    for (Field field : general) {
      if (!means(field, type) && !field.equals(witness)) {
        field.line().note(Reason.BROAD_TYPE);
      }
    }
    setVersion(found);
    return type;
  }

  /** Doubts a type that has won against a label which is sure to be another. */
  private void noteRivals(PublicationType type) {
    Field winner = witness;
    if (winner == null || localLabel != null) {
      return;
    }
    Optional<String> general =
        types.coarType(winner.clean(), type).map(CoarType::resourceTypeGeneral);
    for (Field field : localTypes) {
      TypeEvidence said = types.evidence(field.clean());
      boolean another =
          (said.strength() == TypeEvidence.Strength.SURE || said.isThesis())
              && !said.candidates().contains(type)
              && !said.candidates().contains(PublicationType.OTHER)
              && versions.stated(field.clean()).isEmpty();
      // "Other" holds data, software and pictures alike.
      boolean anotherOther =
          type == PublicationType.OTHER
              && termField == null
              && general.isPresent()
              && !types.saysNothing(field.clean())
              && controlled == null
              && types
                  .coarType(field.clean(), type)
                  .map(CoarType::resourceTypeGeneral)
                  .filter(own -> !own.equals(general.get()))
                  .isPresent();
      if (another || anotherOther) {
        winner.line().note(Reason.CONTESTED, '"' + field.clean() + '"');
      }
    }
  }

  private void local(Field field, PublicationType type) {
    CoarType named =
        field.is(FieldNames.COAR_TYPE) ? CoarType.fromUri(field.clean()).orElse(null) : null;
    if (named != null) {
      field.line().gives(ValueKind.COAR_TYPE, named).checked(field.value());
    } else {
      draft.out.localType(field.gives(ValueKind.LOCAL_TYPE, field.text().withValue(field.keep())));
      means(field, type);
    }
  }

  /** Tells whether a label says no more than the record's type, and lets the ledger know. */
  private boolean means(Field field, PublicationType type) {
    CoarType named = types.coarType(field.clean(), type).orElse(null);
    if (named != null && named.equals(coarType)) {
      field.line().means(ValueKind.COAR_TYPE, named);
      return true;
    }
    // "Other" is no meaning, and every one of the remaining types is a text.
    boolean known =
        type != PublicationType.OTHER
            && (named == null || named.equals(CoarType.of(type)))
            && (types.evidence(field.clean()).candidates().contains(type) || isText(field.clean()));
    if (known) {
      field.line().means(ValueKind.TYPE, type);
    }
    return known;
  }

  private boolean isText(String label) {
    return types.coarType(label, PublicationType.OTHER).filter(TEXT::equals).isPresent();
  }

  /** Says that the version of the deciding file holds. */
  void giveWayTo(PublicationVersion ofFile) {
    if (versionField != null
        && ofFile == version
        && !versionField.line().isSure()
        && !localTypes.contains(versionField)) {
      versionField.line().reopen().gives(ValueKind.VERSION, CoarVersion.of(ofFile));
    } else if (versionField != null && ofFile != version) {
      versionField
          .line()
          .gives(ValueKind.VERSION, CoarVersion.of(ofFile))
          .note(Reason.VERSION_OF_FILE);
    }
  }

  @Nullable CoarType coarType() {
    return coarType;
  }

  private void read(Field field, Set<String> labels) {

    String label = field.clean();
    if (label.isEmpty() || !seen.add(label)) {
      field.addsNothing();
      return;
    }
    TypeEvidence said = types.evidence(label);
    List<PublicationVersion> stated =
        PublicationType.fromUri(label).isPresent() ? List.of() : versions.stated(label);
    boolean onlyVersion = stated.size() == 1 && said.candidates().isEmpty();
    version = version == null && stated.size() == 1 ? stated.get(0) : version;
    if (version != null
        && stated.equals(List.of(version))
        && versionField == null
        && (label.equals(version.uri()) || !labels.contains(version.uri()))) {
      versionField = field;
      field.line().note(Reason.KNOWN_TERM, "a known version");
    } else if (onlyVersion) {
      field.line().note(Reason.OTHER_VERSION);
      otherVersion = stated.get(0) == version ? otherVersion : field;
    }
    if (field.is(FieldNames.VERSION) && stated.isEmpty() && said.candidates().isEmpty()) {
      field.unreadable("not one of the five versions");
    } else if (!onlyVersion) {
      weigh(field, label, said);
    }
  }

  private void setVersion(List<Field> fields) {
    Optional<PublicationVersion> stated = Optional.ofNullable(version);
    CoarVersion settled = stated.map(CoarVersion::of).orElse(null);
    for (Field field : fields) {
      CoarVersion fine =
          CoarVersion.fromUri(field.clean())
              .filter(known -> known.publicationVersion().equals(stated))
              .orElse(null);
      if (fine != null) {
        settled = fine;
        if (!field.equals(versionField) && !localTypes.contains(field)) {
          field.line().reopen().gives(ValueKind.VERSION, fine);
        }
        break;
      }
    }
    if (settled != null) {
      draft.out.coarVersion(settled);
      if (versionField != null) {
        versionField.gives(ValueKind.VERSION, settled);
        if (otherVersion != null) {
          versionField.line().note(Reason.CONTESTED, '"' + otherVersion.clean() + '"');
        }
      }
    }
  }

  // Text is every type's broadest concept, and says less than any other label may.
  private CoarType finer(List<String> labels, PublicationType type) {
    CoarType broad = null;
    for (String label : labels) {
      CoarType named =
          types.coarType(label, type).filter(coar -> !coar.equals(CoarType.of(type))).orElse(null);
      if (named != null && (type != PublicationType.OTHER || !types.saysNothing(label))) {
        return named;
      }
      broad = broad == null ? named : broad;
    }
    return broad == null ? CoarType.of(type) : broad;
  }

  private void weigh(Field field, String label, TypeEvidence said) {
    // A misspelled term gives way to the right one; any other label stays as the local type.
    boolean term =
        PublicationType.fromUri(label).isPresent()
            || (Ascii.startsWith(label, Term.NAMESPACE)
                && said.choice()
                    .filter(type -> Folding.key(type.uri()).equals(Folding.key(label)))
                    .isPresent());
    if (controlled == null && term) {
      controlled = said.choice().orElseThrow();
      seen.add(controlled.uri());
      witness = field;
      Line line = field.line().gives(ValueKind.TYPE, controlled).checked(field.value());
      if (!field.value().equals(controlled.uri())) {
        line.note(Reason.KNOWN_TERM, "the term's exact spelling");
      } else if (!draft.found(DcElement.TYPE).get(0).equals(field)) {
        line.note(Reason.TYPE_FIRST);
      }
      return;
    }
    localTypes.add(field);
    if (termField == null && said.strength() == TypeEvidence.Strength.SURE && isTerm(field)) {
      termField = field;
    }
    hear(field, said);
  }

  // COAR's "other" says nothing that a label could contradict.
  private static boolean isTerm(Field field) {

    return field.found().detail(DetailKeys.KIND).equals(DetailKeys.CONTROLLED)
        || CoarType.fromUri(field.clean())
            .filter(coar -> !coar.equals(CoarType.of(PublicationType.OTHER)))
            .isPresent();
  }

  private void hear(Field field, TypeEvidence said) {
    String label = field.clean();
    unknownLabel |= said.candidates().isEmpty() && !types.saysNothing(label);
    boolean local = types.local(label).isPresent();
    localLabel = localLabel == null && local ? label : localLabel;
    TypeEvidence usual = local ? TypeNormalizer.BUILT_IN.evidence(label) : said;
    builtIn = builtIn.and(usual.candidates().size() > 1 ? usual : said);
    TypeEvidence combined = evidence.and(said);
    witness = controlled != null || combined.equals(evidence) ? witness : field;
    evidence = combined;
  }

  private PublicationType derive(Settings settings) {
    if (localLabel != null) {
      // The user's meaning for a broad word, such as "thesis", yields to a label that narrows it.
      List<PublicationType> meanings = TypeNormalizer.BUILT_IN.evidence(localLabel).candidates();
      boolean narrowed =
          meanings.size() > 1
              && builtIn.strength() == TypeEvidence.Strength.SURE
              && meanings.contains(builtIn.candidates().get(0));
      return narrowed
          ? added(builtIn.candidates().get(0), Reason.KNOWN_TERM, "the more specific term")
          : added(types.local(localLabel).orElseThrow(), Reason.KNOWN_TERM, "a local term");
    }
    if (evidence.strength() == TypeEvidence.Strength.SURE) {
      return added(evidence.candidates().get(0), Reason.KNOWN_TERM, "a known term");
    }
    for (Map.Entry<String, PublicationType> set : settings.sets.entrySet()) {
      if (draft.isInSet(set.getKey())
          && (evidence.candidates().isEmpty() || evidence.candidates().contains(set.getValue()))) {
        return added(set.getValue(), Reason.TYPE_OF_SET, set.getKey());
      }
    }
    return guess(settings);
  }

  private PublicationType guess(Settings settings) {
    Optional<TypeSigns.Sign> sign = sign();
    if (sign.isPresent()) {
      return added(sign.get().type(), Reason.TYPE_FROM_SIGNS, sign.get().reason());
    }
    if (evidence.choice().isPresent()) {
      return added(evidence.choice().get(), Reason.LIKELIEST_TYPE, "");
    }
    // The default does not speak against a label.
    boolean fits =
        evidence.candidates().size() < 2 || evidence.candidates().contains(settings.defaultType);
    return added(
        fits ? settings.defaultType : PublicationType.OTHER,
        Reason.DEFAULT_TYPE,
        evidence.candidates().size() > 1
            ? "could be any of: "
                + evidence.candidates().stream().map(Term::term).collect(Collectors.joining(", "))
            : "nothing shows the type");
  }

  private Optional<TypeSigns.Sign> sign() {
    if (evidence.isThesis()) {
      return new TypeSigns(draft, types).level();
    }
    return evidence.candidates().isEmpty()
        ? new TypeSigns(draft, types).any(unknownLabel)
        : Optional.empty();
  }

  private PublicationType added(PublicationType type, Reason reason, String detail) {
    (witness == null ? draft.added(DcElement.TYPE, null) : witness.line())
        .gives(ValueKind.TYPE, type)
        .note(reason, detail);
    return type;
  }
}
