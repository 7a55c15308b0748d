package org.driversdk.normalize.internal.name;

import java.util.Set;
import org.driversdk.normalize.NameConvention;
import org.driversdk.normalize.internal.text.Folding;

/**
 * What is known about a name from outside it.
 *
 * @param stated whether the user set the convention; otherwise it is only the record's language
 * @param organizations the folded names that the user knows as organisations
 */
public record NameContext(NameConvention convention, boolean stated, Set<String> organizations) {
  /** No knowledge at all. */
  public static final NameContext NONE = new NameContext(NameConvention.GENERAL, false, Set.of());

  /**
   * Tells whether the user has said that names follow a convention, so that an ordinary name raises
   * no doubt.
   */
  boolean trusts(NameConvention expected) {
    return stated && convention == expected;
  }

  boolean isOrganization(String text) {
    return !organizations.isEmpty() && organizations.contains(Folding.key(text));
  }

  /** Tells whether the short cut for plain names gives the right answer. */
  boolean allowsShortCut(String text) {
    return !isOrganization(text)
        && convention != NameConvention.HUNGARIAN
        && (convention != NameConvention.EAST_ASIAN || text.indexOf(',') > 0);
  }
}
