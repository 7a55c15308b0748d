package org.driversdk.landing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.Account;
import org.driversdk.vocab.MediaType;

/**
 * The typed links of FAIR Signposting for a work's page, its files and its metadata. It is
 * immutable.
 *
 * <p>The {@code link} elements and the link sets have every link. A header keeps within a budget of
 * bytes, because proxies refuse large ones.
 */
public final class Signposting {
  /** The media type of {@link #toLinkSet}. */
  public static final MediaType LINK_SET = MediaType.of("application/linkset");

  /** The media type of {@link #toLinkSetJson}. */
  public static final MediaType LINK_SET_JSON = MediaType.of("application/linkset+json");

  private static final String BETWEEN = ", ";

  private final String page;
  private final WorkLinks work;
  private final List<Link> linkSets;
  private final int headerBudget;

  private Signposting(Builder parts) {
    page = parts.page;
    work = new WorkLinks(parts.values, page, parts.metadata);
    linkSets = List.copyOf(parts.linkSets.values());
    headerBudget = parts.headerBudget;
  }

  /**
   * Starts the links of a page.
   *
   * @param pageUrl the address at which a visitor ends, and not a Handle that leads there
   * @throws IllegalArgumentException if that is no absolute http(s) URL
   */
  public static Builder builder(PublicationValues values, String pageUrl) {
    requireNonNull(values, "values");
    requireNonNull(pageUrl, "pageUrl");
    return new Builder(values, Escapes.webUrl(pageUrl, "the page"));
  }

  /** Returns the links of the page, for a template. Those to its files and authors come last. */
  public List<Link> links() {
    return links(page);
  }

  /**
   * Returns the links of the page, of one of its files or of one of its metadata records. Any other
   * address has none.
   */
  public List<Link> links(String url) {
    requireNonNull(url, "url");
    Set<Link> own = work.byAnchor.get(Escapes.uri(url));
    return own == null ? List.of() : Stream.concat(linkSets.stream(), own.stream()).toList();
  }

  /** Returns the escaped {@code link} elements of the page, one on each line. */
  public String toHtml() {
    return links().stream().map(link -> link.toHtml() + "\n").collect(Collectors.joining());
  }

  /**
   * Returns the value of the page's {@code Link} header. It is printable ASCII, and has those of
   * the {@link #links()} that fit the budget.
   */
  public String toHeader() {
    return toHeader(page);
  }

  /**
   * Like {@link #toHeader()}, for the {@linkplain #links(String) links of an address}. It is empty
   * if there are none.
   */
  public String toHeader(String url) {
    requireNonNull(url, "url");
    return String.join(BETWEEN, fitting(links(url)));
  }

  // A link that is too long costs those after it of its own kind, so the first authors stay the
  // first.
  private List<String> fitting(List<Link> links) {
    List<String> kept = new ArrayList<>();
    Set<String> cut = new HashSet<>();
    long room = (long) headerBudget + BETWEEN.length();
    for (Link link : links) {
      String text = link.toString();
      if (text.length() + BETWEEN.length() > room) {
        cut.add(link.rel());
      } else if (!cut.contains(link.rel())) {
        room -= text.length() + BETWEEN.length();
        kept.add(text);
      }
    }
    return kept;
  }

  /** Returns all links of the page, its files and its metadata, as {@code application/linkset}. */
  public String toLinkSet() {
    return work.byAnchor.entrySet().stream()
        .flatMap(
            from ->
                from.getValue().stream().map(link -> link + "; anchor=\"" + from.getKey() + '"'))
        .collect(Collectors.joining(",\n", "", "\n"));
  }

  /** Returns the same links as {@code application/linkset+json}. */
  public String toLinkSetJson() {
    return work.byAnchor.entrySet().stream()
        .map(from -> json(from.getKey(), from.getValue()))
        .collect(Collectors.joining(",\n", "{\"linkset\":[\n", "\n]}\n"));
  }

  private static String json(String anchor, Set<Link> links) {
    return links.stream()
        .collect(
            Collectors.groupingBy(
                Link::rel,
                LinkedHashMap::new,
                Collectors.mapping(Link::toJson, Collectors.joining(",", "[", "]"))))
        .entrySet()
        .stream()
        .map(rel -> ",\"" + rel.getKey() + "\":" + rel.getValue())
        .collect(Collectors.joining("", "{\"anchor\":\"" + anchor + '"', "}"));
  }

  /**
   * Says, for people, what keeps the page from meeting the profile, and what the header has no room
   * for.
   */
  public List<String> warnings() {
    List<Link> links = links();
    Set<String> relations = links.stream().map(Link::rel).collect(Collectors.toSet());
    List<String> warnings = new ArrayList<>();
    BiConsumer<String, String> demand =
        (rel, otherwise) -> {
          if (!relations.contains(rel)) {
            warnings.add(otherwise);
          }
        };
    demand.accept(
        "cite-as",
        "Level 1 is not met: the work has no persistent identifier that is known to be the repository's own.");
    demand.accept("describedby", "Level 1 is not met: no address of the metadata is given.");
    demand.accept("item", "Level 2 is not met: the work has no file with an http(s) URL.");
    demand.accept("linkset", "Level 2 is not met: no address of a link set is given.");
    PublicationValues values = work.account.values();
    if (relations.contains("license")
        && values.files().stream()
            .flatMap(file -> file.license().stream())
            .anyMatch(own -> own.url().isEmpty())) {
      warnings.add("A file's own licence has no URL, so the file seems to have the work's.");
    }
    int inHeader = fitting(links).size();
    if (inHeader < links.size()) {
      warnings.add(
          "The header has room for " + inHeader + " of the page's " + links.size() + " links.");
    }
    return List.copyOf(warnings);
  }

  /**
   * Returns a copy of what the links took from the values. Its {@link Account#rest} is what they
   * leave out.
   */
  public Account account() {
    Account copy = Account.of(work.account.values());
    copy.include(work.account);
    return copy;
  }

  /**
   * Collects the addresses that only the platform knows. Each must be an absolute http(s) URL, or
   * an {@link IllegalArgumentException} is thrown.
   */
  public static final class Builder {
    private final PublicationValues values;
    private final String page;
    private final List<Link> metadata = new ArrayList<>();
    private final Map<MediaType, Link> linkSets = new LinkedHashMap<>();
    private int headerBudget = 3000;

    private Builder(PublicationValues values, String page) {
      this.values = values;
      this.page = page;
    }

    /**
     * Adds the address of the work's metadata. It should give the bare record, and no OAI-PMH
     * response.
     */
    public Builder metadata(String url, MediaType type) {
      return metadata(url, type, "");
    }

    /**
     * Like {@link #metadata(String, MediaType)}, for a generic type such as XML, with the namespace
     * of the format.
     */
    public Builder metadata(String url, MediaType type, String profile) {
      requireNonNull(url, "url");
      requireNonNull(type, "type");
      requireNonNull(profile, "profile");
      metadata.add(
          new Link("describedby", Escapes.webUrl(url, "the metadata's address"), type, profile));
      return this;
    }

    /** Sets the address at which you serve {@link Signposting#toLinkSet}. */
    public Builder linkSet(String url) {
      return linkSet(requireNonNull(url, "url"), LINK_SET);
    }

    /** Sets the address at which you serve {@link Signposting#toLinkSetJson}. */
    public Builder linkSetJson(String url) {
      return linkSet(requireNonNull(url, "url"), LINK_SET_JSON);
    }

    private Builder linkSet(String url, MediaType type) {
      linkSets.put(
          type, new Link("linkset", Escapes.webUrl(url, "the link set's address"), type, ""));
      return this;
    }

    /**
     * Sets the most bytes that the value of a header may have; by default 3,000.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Builder headerBudget(int bytes) {
      if (bytes < 0) {
        throw new IllegalArgumentException("a negative budget: " + bytes);
      }
      headerBudget = bytes;
      return this;
    }

    /** Returns the links. */
    public Signposting build() {
      return new Signposting(this);
    }
  }
}
