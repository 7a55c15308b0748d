package org.driversdk.normalize.internal.record;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.driversdk.model.DcElement;
import org.driversdk.model.Text;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.normalize.internal.type.TypeEvidence;
import org.driversdk.normalize.internal.type.TypeNormalizer;
import org.driversdk.normalize.internal.type.VersionNormalizer;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/** Settles a record's types: the controlled one, the local words, and the version. */
final class TypeChoice {

  private final RecordDraft draft;
  private final TypeNormalizer types;
  private final VersionNormalizer versions;
  private final Set<String> seen = new HashSet<>();
  private TypeEvidence evidence = TypeEvidence.NOTHING;
  private @Nullable PublicationType controlled;
  private @Nullable PublicationType local;
  private @Nullable String witness;
  private boolean unknownLabel;

  TypeChoice(RecordDraft draft, TypeNormalizer types, VersionNormalizer versions) {
    this.draft = draft;
    this.types = types;
    this.versions = versions;
  }

  PublicationType apply(Settings settings) {
    List<Text> found = draft.found(DcElement.TYPE);
    List<String> labels = found.stream().map(text -> TextNormalizer.clean(text.value())).toList();
    PublicationVersion version = null;
    for (String label : labels) {
      version = PublicationVersion.fromUri(label).orElse(version);
    }
    boolean versionWritten = false;
    for (int i = 0; i < labels.size(); i++) {
      String label = labels.get(i);
      String original = found.get(i).value();
      if (label.isEmpty() || !seen.add(label)) {
        draft.removed(DcElement.TYPE, original, label.isEmpty() ? "empty" : "repeated");
        continue;
      }
      TypeEvidence said = types.evidence(label);
      List<PublicationVersion> stated =
          PublicationType.fromUri(label).isPresent() ? List.of() : versions.stated(label);
      boolean onlyVersion = stated.size() == 1 && said.candidates().isEmpty();
      if (stated.size() == 1 && version == null) {
        version = stated.get(0);
      }
      if (version != null
          && stated.equals(List.of(version))
          && !versionWritten
          && (label.equals(version.uri()) || !labels.contains(version.uri()))) {
        versionWritten = true;
        if (!original.equals(version.uri())) {
          draft.changed(
              DcElement.TYPE,
              original,
              onlyVersion ? List.of(version.uri()) : List.of(label, version.uri()),
              Status.CONVERTED,
              "a known version");
        }
      } else if (onlyVersion) {
        draft.removed(DcElement.TYPE, original, "only one version is kept");
      }
      if (!onlyVersion) {
        weigh(found.get(i), label, said);
      }
    }
    if (version != null) {
      draft.out.version(version);
    }
    PublicationType type = controlled != null ? controlled : derive(settings);
    draft.out.type(type);
    for (String label : labels) {
      // Text is every type's broadest concept, and says less than a later label may.
      Optional<CoarType> finer =
          types
              .coarType(label, type)
              .filter(
                  coar ->
                      !coar.equals(CoarType.of(type))
                          && (type != PublicationType.OTHER || !types.saysNothing(label)));
      if (finer.isPresent()) {
        draft.out.coarType(finer.get());
        break;
      }
    }
    return type;
  }

  private void weigh(Text original, String label, TypeEvidence said) {
    Optional<PublicationType> exact = PublicationType.fromUri(label);
    // A misspelled term gives way to the right one; any other label stays as the local type.
    boolean misspelled =
        exact.isEmpty()
            && Ascii.startsWith(label, Term.NAMESPACE)
            && said.choice().isPresent()
            && Folding.key(said.choice().get().uri()).equals(Folding.key(label));
    if (controlled == null && (exact.isPresent() || misspelled)) {
      controlled = said.choice().orElseThrow();
      seen.add(controlled.uri());
      if (!original.value().equals(controlled.uri())) {
        draft.changed(
            DcElement.TYPE,
            original.value(),
            List.of(controlled.uri()),
            Status.CONVERTED,
            "the term's exact spelling");
      } else if (!draft.found(DcElement.TYPE).get(0).equals(original)) {
        draft.changed(
            DcElement.TYPE, label, List.of(label), Status.CONVERTED, "moved to the front");
      }
      return;
    }
    if (!draft.qualifier(original).equals("coar")) {
      draft.kept(DcElement.TYPE, original.value(), label);
      draft.out.localType(original.withValue(label));
    }
    unknownLabel |= said.candidates().isEmpty() && !types.saysNothing(label);
    local = local != null ? local : types.local(label).orElse(null);
    TypeEvidence combined = evidence.and(said);
    witness = combined.equals(evidence) ? witness : original.value();
    evidence = combined;
  }

  private PublicationType derive(Settings settings) {
    if (local != null) {
      return added(local, Status.CONVERTED, "a local term");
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
    TypeSigns signs = new TypeSigns(draft, types);
    Optional<TypeSigns.Sign> sign =
        evidence.isThesis()
            ? signs.level()
            : evidence.candidates().isEmpty() ? signs.any(unknownLabel) : Optional.empty();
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

  private PublicationType added(PublicationType type, Status status, String note) {
    draft.changed(
        DcElement.TYPE,
        witness,
        witness == null ? List.of(type.uri()) : List.of(type.uri(), TextNormalizer.clean(witness)),
        status,
        note);
    return type;
  }
}
