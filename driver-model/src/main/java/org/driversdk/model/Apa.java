package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.driversdk.vocab.ContributorRole;

/**
 * Lists of names as a reference in the 7th edition of the APA style has them.
 *
 * <pre>{@code
 * Apa.authors(List.of(PersonName.of("Ann", "Harlow"), PersonName.of("Tom", "van der Kolk")));
 * // Harlow, A., & van der Kolk, T.
 * }</pre>
 *
 * <p>An organisation, and a name whose parts are not known, stand as they are. No names give an
 * empty text.
 */
public final class Apa {
  private static final int MOST_NAMES = 20;

  private Apa() {}

  /**
   * Returns the author element, with its full stop. Of 21 or more names it has the first 19, an
   * ellipsis and the last. If each has the role of editor, it is written as by {@link #editors}.
   */
  public static String authors(List<? extends Name> names) {
    requireNonNull(names, "names");
    names.forEach(name -> requireNonNull(name, "one of the names"));
    if (names.stream().allMatch(name -> name.role().equals(Optional.of(ContributorRole.EDITOR)))) {
      return editors(names);
    }
    String list = inverted(names);
    return list.matches("(?s).*[.?!]") ? list : list + ".";
  }

  /** Returns editors in the place of the authors: {@code Harlow, A., & Ruiz, P. (Eds.).} */
  public static String editors(List<? extends Name> names) {
    requireNonNull(names, "names");
    return names.isEmpty() ? "" : inverted(names) + role(names) + ".";
  }

  /**
   * Returns the editors of the book that a chapter is in, as they follow the word "In": {@code A.
   * Harlow & P. Ruiz (Eds.)}
   */
  public static String sourceEditors(List<? extends Name> names) {
    requireNonNull(names, "names");
    return names.isEmpty()
        ? ""
        : join(names.stream().map(Apa::running).toList(), " & ") + role(names);
  }

  private static String role(List<? extends Name> names) {
    return names.size() == 1 ? " (Ed.)" : " (Eds.)";
  }

  // Two groups have no comma between them.
  private static String inverted(List<? extends Name> names) {
    return join(
        names.stream().map(name -> name.format(NameStyle.APA)).toList(),
        names.stream().allMatch(OrganizationName.class::isInstance) ? " & " : ", & ");
  }

  private static String join(List<String> names, String betweenTwo) {
    int last = names.size() - 1;
    if (last < 2) {
      return String.join(betweenTwo, names);
    }
    return String.join(", ", names.subList(0, Math.min(last, MOST_NAMES - 1)))
        + (names.size() > MOST_NAMES ? ", . . . " : ", & ")
        + names.get(last);
  }

  private static String running(Name name) {
    if (!(name instanceof PersonName person) || person.givenNames().isEmpty()) {
      return name.format(NameStyle.APA);
    }
    String family = person.familyWithParticle();
    String initials =
        person.toBuilder()
            .suffix("")
            .build()
            .format(NameStyle.APA)
            .substring(family.length() + ", ".length());
    return initials + " " + family + person.suffix().map(suffix -> " " + suffix).orElse("");
  }
}
