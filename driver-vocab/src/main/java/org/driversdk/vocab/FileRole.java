package org.driversdk.vocab;

/**
 * What a file is to its work. Every role but {@link #FULL_TEXT} is that of a side file. Later
 * releases may add roles.
 */
public enum FileRole {
  /** The text of the work, in any version. */
  FULL_TEXT("fulltext"),
  /** Data. For a data set, this is the work itself. */
  DATASET("dataset"),
  /** Software. For a piece of software, this is the work itself. */
  SOFTWARE("software"),
  /** Slides. For a talk, they are the work itself. */
  SLIDES("slides"),
  /** A picture of the cover. No format lists it. */
  COVER("cover"),
  /** A licence, permission or letter about the deposit. No format lists it. */
  LICENSE("license"),
  /** Any other side file, such as a supplement, a bibliography or a programme. */
  OTHER("other");

  private final String term;

  FileRole(String term) {
    this.term = term;
  }

  /** Returns the word that DIDL and MODS give for the role, such as {@code fulltext}. */
  public String term() {
    return term;
  }
}
