package org.driversdk.normalize.internal.type;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.WordIndex;
import org.driversdk.vocab.CoarType;

/** COAR's labels for types, versions and access rights, in all its languages. */
public final class CoarLabels {
  /** The codes of the concepts that have a label, and whether it is their preferred one. */
  public record Match(List<String> codes, boolean preferred) {}

  private static final Match NONE = new Match(List.of(), false);
  private static final WordIndex<String> INDEX = WordIndex.load("coar-labels.tsv", codes -> codes);

  private CoarLabels() {}

  /** Looks up a whole label. */
  public static Match of(String label) {
    String codes = INDEX.get(Folding.key(label));
    return codes == null
        ? NONE
        : new Match(
            List.of(codes.substring(codes.startsWith("?") ? 2 : 0).split(" ", 0)),
            !codes.startsWith("?"));
  }

  /** Returns the resource types that have a label. */
  public static List<CoarType> types(String label) {
    return find(label, "resource_type/", CoarType::fromUri);
  }

  /** Returns the distinct terms that a label stands for in one of COAR's vocabularies. */
  public static <T> List<T> find(
      String label, String vocabulary, Function<String, Optional<T>> fromUri) {
    Set<T> found = new LinkedHashSet<>();
    for (String code : of(label).codes()) {
      fromUri.apply("http://purl.org/coar/" + vocabulary + code).ifPresent(found::add);
    }
    return List.copyOf(found);
  }
}
