package org.driversdk.normalize.internal.type;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.result.Recent;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.Labels;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.normalize.internal.text.WordTable;
import org.driversdk.vocab.Crosswalk;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;

/** Reads versions, from the user's own terms first and then from versions.tsv. */
public final class VersionNormalizer {
  /** The normalizer without local terms. */
  public static final VersionNormalizer BUILT_IN = new VersionNormalizer(Map.of());

  private final Map<String, PublicationVersion> localTerms;
  private final Recent<List<PublicationVersion>> recent = new Recent<>(this::read);

  /** Takes the local terms by their folded keys. */
  public VersionNormalizer(Map<String, PublicationVersion> localTerms) {
    this.localTerms = Map.copyOf(localTerms);
  }

  /** Reads a version. */
  public Reading<PublicationVersion> normalize(String input) {
    String label = TextNormalizer.clean(input);
    List<PublicationVersion> versions = stated(label);
    if (versions.isEmpty() && label.length() <= Labels.LONGEST) {
      // "Journal article" and "Working paper" imply a version only when a version is what was asked
      // for.
      versions =
          Stream.of(
                  Crosswalk.COMMON_VERSIONS,
                  Crosswalk.EPRINTS_STATUS,
                  Crosswalk.EPRINTS_TYPE_VERSIONS)
              .flatMap(walk -> walk.candidates(label).stream())
              .limit(Crosswalk.COMMON_VERSIONS.candidates(label).isEmpty() ? 3 : 1)
              .toList();
    }
    if (versions.size() == 1) {
      return Reading.certain(input, versions.get(0), versions.get(0).uri(), "a known term");
    }
    return versions.isEmpty()
        ? Reading.unresolved(input, "does not name a version")
        : Reading.ambiguous(input, versions, Term::term);
  }

  /** Returns the versions that a label names outright, as a whole or in its parts. */
  public List<PublicationVersion> stated(String label) {
    return recent.of(label);
  }

  private List<PublicationVersion> read(String label) {
    if (label.length() > Labels.LONGEST) {
      return List.of();
    }
    Optional<PublicationVersion> whole =
        PublicationVersion.fromUri(label)
            .or(() -> PublicationVersion.fromCoarUri(label))
            .or(() -> lookUp(label));
    if (whole.isPresent()
        || label.startsWith("http")
        || label.startsWith("info:")
        || label.chars().allMatch(c -> c == ' ' || Ascii.isLetter(c))) {
      return whole.map(List::of).orElse(List.of());
    }
    return Labels.parts(label).stream().flatMap(part -> lookUp(part).stream()).distinct().toList();
  }

  private Optional<PublicationVersion> lookUp(String label) {
    PublicationVersion found = localTerms.isEmpty() ? null : localTerms.get(Folding.key(label));
    for (String key : Labels.keys(label)) {
      found = found != null ? found : Table.LABELS.get(key);
    }
    // COAR's other labels of one word, such as "version", say too little.
    if (found == null && (label.contains(" ") || CoarLabels.of(label).preferred())) {
      List<PublicationVersion> coar =
          CoarLabels.find(label, "version/", PublicationVersion::fromCoarUri);
      found = coar.size() == 1 ? coar.get(0) : null;
    }
    return Optional.ofNullable(found);
  }

  private static final class Table {
    static final Map<String, PublicationVersion> LABELS = new HashMap<>();

    static {
      WordTable.forEach(
          "versions.tsv",
          (label, row) ->
              LABELS.put(
                  Folding.key(label),
                  PublicationVersion.fromUri(Term.NAMESPACE.concat(row[0])).orElseThrow()));
      for (PublicationVersion version : PublicationVersion.values()) {
        LABELS.put(Folding.key(version.term()), version);
      }
      Crosswalk.NISO_JAV
          .rows()
          .forEach((label, versions) -> LABELS.put(Folding.key(label), versions.get(0)));
    }

    private Table() {}
  }
}
