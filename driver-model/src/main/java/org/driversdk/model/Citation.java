package org.driversdk.model;

import org.jspecify.annotations.Nullable;

/** A citation for {@code dc:source}, written {@code Ecology Letters (1461023X), vol.4 (2001)}. */
public final class Citation {
  private final String title;
  private final String issn;
  private final String volume;
  private final String issue;
  private final String year;
  private final String pages;

  private Citation(
      String title, String issn, String volume, String issue, String year, String pages) {
    this.title = title;
    this.issn = issn;
    this.volume = volume;
    this.issue = issue;
    this.year = year;
    this.pages = pages;
  }

  /**
   * Starts with the title of the journal or book.
   *
   * @throws IllegalArgumentException if it is blank
   */
  public static Citation of(String title) {
    return new Citation(Checks.text(title, "the cited title"), "", "", "", "", "");
  }

  /**
   * Returns a copy with the journal's ISSN.
   *
   * @throws IllegalArgumentException if its check digit is wrong
   */
  public Citation withIssn(String issn) {
    return new Citation(
        title, Identifier.issn(issn).value().replace("-", ""), volume, issue, year, pages);
  }

  /** Returns a copy with the volume; empty for none. */
  public Citation withVolume(String volume) {
    return new Citation(title, issn, volume.strip(), issue, year, pages);
  }

  /** Returns a copy with the issue; empty for none. */
  public Citation withIssue(String issue) {
    return new Citation(title, issn, volume, issue.strip(), year, pages);
  }

  /** Returns a copy with the year. */
  public Citation withYear(int year) {
    return new Citation(title, issn, volume, issue, W3cDate.of(year).toString(), pages);
  }

  /** Returns a copy with the pages, such as {@code 37-44}; empty for none. */
  public Citation withPages(String pages) {
    return new Citation(title, issn, volume, issue, year, pages.strip());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Citation that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the citation as it is written. */
  @Override
  public String toString() {
    return title
        + part(" (", issn, ")")
        + part(", vol.", volume, "")
        + part(", no.", issue, "")
        + part(" (", year, ")")
        + part(", p.", pages, "");
  }

  private static String part(String before, String value, String after) {
    return value.isEmpty() ? "" : before + value + after;
  }
}
