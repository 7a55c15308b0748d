package org.driversdk.normalize.internal.record;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.TextNormalizer;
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
  private final RecordDraft draft;
  private final TypeNormalizer types;
  private final VersionNormalizer versions;
  private final Set<String> seen = new HashSet<>();
  private TypeEvidence evidence = TypeEvidence.NOTHING;
  // What the labels say where the user's terms are not asked.
  private TypeEvidence builtIn = TypeEvidence.NOTHING;
  private @Nullable PublicationType controlled;
  private @Nullable String localLabel;
  private @Nullable String witness;
  private @Nullable PublicationVersion version;
  private @Nullable CoarType coarType;
  private boolean versionWritten;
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
    setVersion(labels);
    List<Field> general = draft.parts(FieldNames.GENERAL_TYPE);
    if (controlled == null && evidence.candidates().isEmpty()) {
      general.forEach(field -> hear(field.value(), field.clean(), types.evidence(field.clean())));
    }
    PublicationType type = controlled != null ? controlled : derive(settings);
    general.forEach(field -> labels.add(field.clean()));
    coarType = finer(labels, type);
    draft.out.type(type);
    if (!coarType.equals(CoarType.of(type))) {
      draft.out.coarType(coarType);
    }
    general.forEach(
        field ->
            draft.omit(
                field.source(),
                field.clean().equals(requireNonNull(coarType).label()) ? "" : field.value(),
                "the record's type says as much or more"));
    return type;
  }

  @Nullable CoarType coarType() {
    return coarType;
  }

  @Nullable PublicationVersion version() {
    return version;
  }

  private void read(Field field, Set<String> labels) {
    String label = field.clean();
    if (label.isEmpty() || !seen.add(label)) {
      draft.removed(DcElement.TYPE, field.value(), label.isEmpty() ? "empty" : "repeated");
      return;
    }
    TypeEvidence said = types.evidence(label);
    List<PublicationVersion> stated =
        PublicationType.fromUri(label).isPresent() ? List.of() : versions.stated(label);
    boolean onlyVersion = stated.size() == 1 && said.candidates().isEmpty();
    version = version == null && stated.size() == 1 ? stated.get(0) : version;
    if (version != null
        && stated.equals(List.of(version))
        && !versionWritten
        && (label.equals(version.uri()) || !labels.contains(version.uri()))) {
      versionWritten = true;
      draft.became(
          field,
          onlyVersion ? List.of(version.uri()) : List.of(label, version.uri()),
          Status.CONVERTED,
          "a known version");
    } else if (onlyVersion) {
      draft.removed(DcElement.TYPE, field.value(), "only one version is kept");
    }
    if (field.is(FieldNames.VERSION) && stated.isEmpty() && said.candidates().isEmpty()) {
      draft.unresolved(DcElement.TYPE, field.value(), "not one of the five versions");
    } else if (!onlyVersion) {
      weigh(field, label, said);
    }
  }

  private void setVersion(List<String> labels) {
    Optional<PublicationVersion> stated = Optional.ofNullable(version);
    for (String label : labels) {
      CoarVersion fine =
          CoarVersion.fromUri(label)
              .filter(known -> known.publicationVersion().equals(stated))
              .orElse(null);
      if (fine != null) {
        draft.out.coarVersion(fine);
        return;
      }
    }
    stated.ifPresent(draft.out::version);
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
      if (!field.value().equals(controlled.uri())) {
        draft.became(
            field, List.of(controlled.uri()), Status.CONVERTED, "the term's exact spelling");
      } else if (!draft.found(DcElement.TYPE).get(0).equals(field)) {
        draft.changed(
            DcElement.TYPE, label, List.of(label), Status.CONVERTED, "moved to the front");
      }
      return;
    }
    if (!field.is(FieldNames.COAR_TYPE) || CoarType.fromUri(label).isEmpty()) {
      draft.kept(field);
      draft.out.localType(field.text().withValue(label));
    }
    hear(field.value(), label, said);
  }

  private void hear(String original, String label, TypeEvidence said) {
    unknownLabel |= said.candidates().isEmpty() && !types.saysNothing(label);
    boolean local = types.local(label).isPresent();
    localLabel = localLabel == null && local ? label : localLabel;
    TypeEvidence usual = local ? TypeNormalizer.BUILT_IN.evidence(label) : said;
    builtIn = builtIn.and(usual.candidates().size() > 1 ? usual : said);
    TypeEvidence combined = evidence.and(said);
    witness = combined.equals(evidence) ? witness : original;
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
          ? added(builtIn.candidates().get(0), Status.CONVERTED, "the more specific term")
          : added(types.local(localLabel).orElseThrow(), Status.CONVERTED, "a local term");
    }
    if (evidence.strength() == TypeEvidence.Strength.SURE) {
      return added(evidence.candidates().get(0), Status.CONVERTED, "a known term");
    }
    for (Map.Entry<String, PublicationType> set : settings.sets.entrySet()) {
      if (draft.isInSet(set.getKey())
          && (evidence.candidates().isEmpty() || evidence.candidates().contains(set.getValue()))) {
        return added(set.getValue(), Status.CONVERTED, "the type of the set " + set.getKey());
      }
    }
    return guess(settings);
  }

  private PublicationType guess(Settings settings) {
    Optional<TypeSigns.Sign> sign = sign();
    if (sign.isPresent()) {
      return added(sign.get().type(), Status.GUESSED, sign.get().reason());
    }
    if (evidence.choice().isPresent()) {
      return added(evidence.choice().get(), Status.GUESSED, "the likeliest meaning");
    }
    return added(
        settings.defaultType,
        Status.GUESSED,
        evidence.candidates().size() > 1
            ? "the default; could be any of: "
                + evidence.candidates().stream().map(Term::term).collect(Collectors.joining(", "))
            : "the default; nothing shows the type");
  }

  private Optional<TypeSigns.Sign> sign() {
    if (evidence.isThesis()) {
      return new TypeSigns(draft, types).level();
    }
    return evidence.candidates().isEmpty()
        ? new TypeSigns(draft, types).any(unknownLabel)
        : Optional.empty();
  }

  private PublicationType added(PublicationType type, Status status, String note) {
    String label = witness;
    draft.changed(
        DcElement.TYPE,
        label,
        () ->
            label == null ? List.of(type.uri()) : List.of(type.uri(), TextNormalizer.clean(label)),
        status,
        note);
    return type;
  }
}
