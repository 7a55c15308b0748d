package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a work appeared. In {@code dc:source} it is written {@code Ecology Letters (1461023X),
 * vol.4 (2001)}. Parts that are not known are empty strings.
 */
public final class Citation {
  private enum Part {
    TITLE,
    ISSN,
    FURTHER_ISSNS,
    ELECTRONIC_ISSN,
    VOLUME,
    ISSUE,
    YEAR,
    PAGES,
    EDITION,
    CONFERENCE_PLACE,
    CONFERENCE_DATE
  }

  private final Map<Part, String> parts;

  private Citation(Map<Part, String> parts) {
    this.parts = parts;
  }

  /**
   * Starts with the title of the journal, book or conference.
   *
   * @throws IllegalArgumentException if it is blank
   */
  public static Citation of(String title) {
    requireNonNull(title, "title");
    return untitled().with(Part.TITLE, Checks.text(title, "the cited title"));
  }

  /**
   * Starts without a title, such as for the work's own edition. oai_dc leaves such a citation out.
   */
  public static Citation untitled() {
    return new Citation(new EnumMap<>(Part.class));
  }

  private Citation with(Part part, String value) {
    Map<Part, String> copy = new EnumMap<>(parts);
    copy.put(part, value.strip());
    return new Citation(copy);
  }

  private String get(Part part) {
    return parts.getOrDefault(part, "");
  }

  /**
   * Returns a copy with the journal's ISSN.
   *
   * @throws IllegalArgumentException if its check digit is wrong
   */
  public Citation withIssn(String issn) {
    requireNonNull(issn, "issn");
    return with(Part.ISSN, Identifier.issn(issn).value());
  }

  /**
   * Returns a copy with one more ISSN, of which it is not known whether it is the electronic one.
   *
   * @throws IllegalArgumentException if its check digit is wrong
   */
  public Citation withFurtherIssn(String issn) {
    requireNonNull(issn, "issn");
    return with(Part.FURTHER_ISSNS, get(Part.FURTHER_ISSNS) + " " + Identifier.issn(issn).value());
  }

  /**
   * Returns a copy with the ISSN of the journal's electronic edition.
   *
   * @throws IllegalArgumentException if its check digit is wrong
   */
  public Citation withElectronicIssn(String issn) {
    requireNonNull(issn, "issn");
    return with(Part.ELECTRONIC_ISSN, Identifier.issn(issn).value());
  }

  /** Returns a copy with the volume; empty for none. */
  public Citation withVolume(String volume) {
    requireNonNull(volume, "volume");
    return with(Part.VOLUME, volume);
  }

  /** Returns a copy with the issue; empty for none. */
  public Citation withIssue(String issue) {
    requireNonNull(issue, "issue");
    return with(Part.ISSUE, issue);
  }

  /** Returns a copy with the year. */
  public Citation withYear(int year) {
    return with(Part.YEAR, W3cDate.of(year).toString());
  }

  /** Returns a copy with the pages, such as {@code 37-44}; empty for none. */
  public Citation withPages(String pages) {
    requireNonNull(pages, "pages");
    return with(Part.PAGES, pages);
  }

  /** Returns a copy with the edition; empty for none. */
  public Citation withEdition(String edition) {
    requireNonNull(edition, "edition");
    return with(Part.EDITION, edition);
  }

  /**
   * Returns a copy with a conference's place and date, either of which may be empty. OpenAIRE wants
   * the date as {@code 2024-05-06} or {@code 2024-05-06 - 2024-05-08}.
   */
  public Citation withConference(String place, String date) {
    requireNonNull(place, "place");
    requireNonNull(date, "date");
    return with(Part.CONFERENCE_PLACE, place).with(Part.CONFERENCE_DATE, date);
  }

  /** Returns the title of the journal, book or conference. */
  public String title() {
    return get(Part.TITLE);
  }

  /** Returns the first of the {@link #issns}. */
  public String issn() {
    return parts.containsKey(Part.ISSN) ? get(Part.ISSN) : issns().stream().findFirst().orElse("");
  }

  /** Returns every ISSN with its hyphen, the electronic one last. */
  public List<String> issns() {
    Set<String> all = new LinkedHashSet<>();
    all.add(get(Part.ISSN));
    Collections.addAll(all, get(Part.FURTHER_ISSNS).split(" ", 0));
    all.add(electronicIssn());
    all.remove("");
    return List.copyOf(all);
  }

  /** Returns the ISSN that is known to be that of the electronic edition. */
  public String electronicIssn() {
    return get(Part.ELECTRONIC_ISSN);
  }

  /** Returns the volume. */
  public String volume() {
    return get(Part.VOLUME);
  }

  /** Returns the issue. */
  public String issue() {
    return get(Part.ISSUE);
  }

  /** Returns the year. */
  public String year() {
    return get(Part.YEAR);
  }

  /** Returns the pages as they were given; empty if there are none. */
  public String pages() {
    return get(Part.PAGES);
  }

  /** Returns the first page; all of the pages as given, unless they are one range. */
  public String startPage() {
    return get(Part.PAGES).substring(0, dash()).strip();
  }

  /** Returns the last page of a range. */
  public String endPage() {
    return get(Part.PAGES).substring(Math.min(get(Part.PAGES).length(), dash() + 1)).strip();
  }

  private int dash() {
    String pages = get(Part.PAGES).replace('–', '-');
    int dash = pages.indexOf('-');
    return dash < 0 || dash != pages.lastIndexOf('-') ? pages.length() : dash;
  }

  /** Returns the edition. */
  public String edition() {
    return get(Part.EDITION);
  }

  /** Returns where the conference was held. */
  public String conferencePlace() {
    return get(Part.CONFERENCE_PLACE);
  }

  /** Returns when the conference was held. */
  public String conferenceDate() {
    return get(Part.CONFERENCE_DATE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Citation that
        && toString().equals(that.toString())
        && issns().equals(that.issns())
        && electronicIssn().equals(that.electronicIssn());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the citation as it is written. */
  @Override
  public String toString() {
    return title()
        + part(" (", issn().replace("-", ""), ")")
        + part(", ed.", edition(), "")
        + part(", ", conferencePlace(), "")
        + part(", ", conferenceDate(), "")
        + part(", vol.", volume(), "")
        + part(", no.", issue(), "")
        + part(" (", year(), ")")
        + part(", p.", get(Part.PAGES), "");
  }

  private static String part(String before, String value, String after) {
    return value.isEmpty() ? "" : before + value + after;
  }
}
