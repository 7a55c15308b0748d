package org.driversdk.model.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the addresses of arXiv and PubMed, which hold copies of works from many repositories. */
public final class Archives {
  /** An arXiv identifier, of the kind since 2007 or the one before, with any version. */
  public static final String ARXIV_ID =
      "(?:\\d\\d(?:0[1-9]|1[0-2])\\.\\d{4,5}|[a-z][a-z-]{1,15}(?:\\.[A-Za-z]{2})?/\\d{7})(?:v\\d{1,3})?";

  /** A PubMed identifier. */
  public static final String PUBMED_ID = "[1-9]\\d{0,8}";

  private static final Pattern ARXIV =
      Pattern.compile("https?://(?:www\\.|export\\.)?arxiv\\.org/abs/(" + ARXIV_ID + ")/?");
  private static final Pattern PUBMED =
      Pattern.compile(
          "https?://(?:pubmed\\.ncbi\\.nlm\\.nih\\.gov|(?:www\\.)?ncbi\\.nlm\\.nih\\.gov/pubmed)/("
              + PUBMED_ID
              + ")/?");
  private static final Pattern PAGE =
      Pattern.compile(
          "(?i)https?://(?:\\w{1,10}\\.)?(arxiv\\.org|ncbi\\.nlm\\.nih\\.gov|europepmc\\.org)/.*");

  private Archives() {}

  /** Returns the identifier in the address of a page of arXiv. */
  public static Optional<String> arxivId(String url) {
    return url.contains("arxiv") ? find(ARXIV, url) : Optional.empty();
  }

  /** Returns the identifier in the address of a page of PubMed. */
  public static Optional<String> pubMedId(String url) {
    return url.contains("pubmed") ? find(PUBMED, url) : Optional.empty();
  }

  /** Returns the archive's domain in lower case, if a URL leads to one. */
  public static Optional<String> domain(String url) {
    return find(PAGE, url).map(domain -> domain.toLowerCase(Locale.ROOT));
  }

  private static Optional<String> find(Pattern pattern, String url) {
    Matcher found = pattern.matcher(url);
    return found.matches() ? Optional.of(found.group(1)) : Optional.empty();
  }
}
