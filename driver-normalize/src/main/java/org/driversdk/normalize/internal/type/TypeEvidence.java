package org.driversdk.normalize.internal.type;

import java.util.List;
import java.util.Optional;
import org.driversdk.vocab.PublicationType;

/**
 * What one label, or several together, say about the type.
 *
 * @param candidates the types that it could be, likeliest first; none if it says nothing
 */
public record TypeEvidence(List<PublicationType> candidates, Strength strength) {
  /** What a label without meaning says. */
  public static final TypeEvidence NOTHING = new TypeEvidence(List.of(), Strength.OPEN);

  static final List<PublicationType> THESES =
      List.of(
          PublicationType.BACHELOR_THESIS,
          PublicationType.MASTER_THESIS,
          PublicationType.DOCTORAL_THESIS);

  /** How far the candidates can be trusted. */
  public enum Strength {
    /** There is one candidate, and no doubt. */
    SURE,
    /** The first candidate is the usual meaning. */
    GUESS,
    /** No candidate is likelier than another. */
    OPEN,
    /** A degree's abbreviation, which counts only beside a word for a thesis. */
    DEGREE
  }

  /** Returns the type, if one is likeliest. */
  public Optional<PublicationType> choice() {
    return strength == Strength.SURE || strength == Strength.GUESS
        ? Optional.of(candidates.get(0))
        : Optional.empty();
  }

  /** Tells whether every candidate is a thesis. */
  public boolean isThesis() {
    return !candidates.isEmpty() && THESES.containsAll(candidates) && strength != Strength.DEGREE;
  }

  /** Returns the same evidence as a guess at best. */
  public TypeEvidence doubted() {
    return strength == Strength.SURE ? new TypeEvidence(candidates, Strength.GUESS) : this;
  }

  /** Combines what two labels say. */
  public TypeEvidence and(TypeEvidence other) {
    if (candidates.isEmpty() || other.candidates.isEmpty()) {
      return candidates.isEmpty() ? other : this;
    }
    List<PublicationType> shared = candidates.stream().filter(other.candidates::contains).toList();
    if (!shared.isEmpty()) {
      if (strength == Strength.DEGREE && other.strength == Strength.DEGREE) {
        return this;
      }
      boolean narrowed =
          shared.size() == 1
              && (strength != Strength.GUESS || candidates.size() > 1)
              && (other.strength != Strength.GUESS || other.candidates.size() > 1);
      if (narrowed || strength == Strength.SURE || other.strength == Strength.SURE) {
        return new TypeEvidence(shared, Strength.SURE);
      }
      TypeEvidence stronger = strength.compareTo(other.strength) <= 0 ? this : other;
      return new TypeEvidence(
          stronger.candidates.stream().filter(shared::contains).toList(), stronger.strength);
    }
    TypeEvidence winner = other.rank() > rank() ? other : this;
    return Math.min(rank(), other.rank()) == 0 ? winner : winner.doubted();
  }

  // In a conflict the more specific label wins: "Book" with "Chapter" is a chapter, "Image" with
  // "Report" a report.
  private int rank() {
    if (strength == Strength.DEGREE) {
      return 0;
    }
    return switch (candidates.get(0)) {
      case OTHER -> 1;
      case ARTICLE, BOOK -> strength == Strength.SURE ? 3 : 2;
      case CONFERENCE_OBJECT -> strength == Strength.SURE ? 5 : 2;
      default -> strength == Strength.SURE || isThesis() ? 4 : 2;
    };
  }
}
