package org.driversdk.model;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.Identifier.Scheme;
import org.driversdk.model.internal.Archives;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.Uris;
import org.jspecify.annotations.Nullable;

/** Recognises identifiers. Each method returns null for text that is not of its scheme. */
final class IdentifierSyntax {
  private static final int LONGEST = 2000;
  private static final Pattern ARCHIVE =
      Pattern.compile("(?i)(?:info:)?(?:(arxiv)(?: id)?|pmid|pubmed(?: ?id)?)[:/]? ?");
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(?:urn:|info:)?(doi|hdl|handle|isbn|[ep]?-?issn)(?:-1[03](?=[: ]))?[:/ ] ?");

  private IdentifierSyntax() {}

  static @Nullable Identifier any(String text) {
    if (Uris.isWebUrl(text)) {
      return fromUrl(text);
    }
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    if (text.startsWith("10.")) {
      return doi(text);
    }
    Matcher archive = ARCHIVE.matcher(text);
    if (archive.lookingAt()) {
      String id = text.substring(archive.end());
      return archive.group(1) == null ? pubMed(id) : arxiv(id);
    }
    Matcher label = LABEL.matcher(text);
    if (label.lookingAt()) {
      String rest = text.substring(label.end());
      return Uris.isWebUrl(rest)
          ? fromUrl(rest)
          : switch (label.group(1).toLowerCase(Locale.ROOT)) {
            case "doi" -> doi(Ascii.startsWith(text, "info:") ? Uris.decode(rest) : rest);
            case "hdl", "handle" ->
                handle(Ascii.startsWith(text, "info:") ? Uris.decode(rest) : rest);
            case "isbn" -> isbn(rest);
            default -> issn(rest);
          };
    }
    if (Ascii.startsWith(text, "urn:") && text.indexOf(':', 5) > 0 && Uris.isAbsolute(text)) {
      Identifier nbn = urnNbn(text);
      return nbn != null ? nbn : new Identifier(Scheme.URN, text, text);
    }
    return ark(text);
  }

  static @Nullable Identifier arxiv(String id) {
    return id.matches(Archives.ARXIV_ID) ? fromUrl("https://arxiv.org/abs/" + id) : null;
  }

  static @Nullable Identifier pubMed(String id) {
    return id.matches(Archives.PUBMED_ID)
        ? fromUrl("https://pubmed.ncbi.nlm.nih.gov/" + id + "/")
        : null;
  }

  static Identifier fromUrl(String url) {
    int hostStart = url.indexOf("//") + 2;
    int slash = url.indexOf('/', hostStart);
    if (slash > 0 && url.length() <= LONGEST) {
      String host = url.substring(hostStart, slash).toLowerCase(Locale.ROOT);
      Identifier inner =
          switch (host) {
            case "doi.org", "dx.doi.org", "www.doi.org" -> doi(pathOf(url, slash));
            case "hdl.handle.net", "handle.net" ->
                isHandle(url, slash + 1)
                    ? new Identifier(Scheme.HANDLE, pathOf(url, slash), url)
                    : null;
            default -> url.indexOf(':', slash) < 0 ? null : embedded(url, slash);
          };
      if (inner != null) {
        return new Identifier(inner.scheme(), inner.value(), url);
      }
      if (host.startsWith("purl.") || host.equals("w3id.org")) {
        return new Identifier(Scheme.PURL, url, url);
      }
    }
    return new Identifier(Scheme.URL, url, url);
  }

  // A query or fragment belongs to the link. Only the SICI form of a DOI may end in a bare #.
  private static String pathOf(String url, int slash) {
    int end = slash;
    while (end < url.length()
        && url.charAt(end) != '?'
        && (url.charAt(end) != '#' || url.endsWith("-#"))) {
      end++;
    }
    return Uris.decode(url.substring(slash + 1, end));
  }

  // URNs and ARKs have many resolvers, so any host counts.
  private static @Nullable Identifier embedded(String url, int path) {
    for (int i = path; i < url.length(); i++) {
      if (url.regionMatches(true, i, "urn:nbn:", 0, 8)) {
        return urnNbn(url.substring(i));
      }
      if (url.startsWith("/ark:", i)) {
        return ark(url.substring(i + 1));
      }
    }
    return null;
  }

  static @Nullable Identifier doi(String doi) {
    return doi.startsWith("10.") && Ascii.number(doi, 3, 7) >= 0 && isHandle(doi, 0)
        ? new Identifier(Scheme.DOI, doi, "https://doi.org/" + Uris.encodePath(doi))
        : null;
  }

  static @Nullable Identifier handle(String handle) {
    return isHandle(handle, 0)
        ? new Identifier(Scheme.HANDLE, handle, "https://hdl.handle.net/" + Uris.encodePath(handle))
        : null;
  }

  private static boolean isHandle(String text, int from) {
    int slash = text.indexOf('/', from);
    if (slash <= from
        || slash == text.length() - 1
        || !Ascii.isAlphanumeric(text.charAt(from))
        || (!Ascii.isDigit(text.charAt(from))
            && !text.substring(from, slash)
                .matches("(?i)(?!www\\.|hdl\\.)[a-z]+(?:\\.(?!net$|org$|com$|edu$)\\w+)+"))) {
      return false;
    }
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i < slash ? !Ascii.isAlphanumeric(c) && c != '.' : c <= ' ' || Character.isSpaceChar(c)) {
        return false;
      }
    }
    return true;
  }

  static @Nullable Identifier urnNbn(String urn) {
    if (!Ascii.startsWith(urn, "urn:nbn:") || !urn.substring(8).matches("[a-zA-Z]{2}[:-]\\S+")) {
      return null;
    }
    // Only the prefix is caseless; what follows the country may not be.
    String text = urn.substring(0, 10).toLowerCase(Locale.ROOT) + urn.substring(10);
    return text.startsWith("urn:nbn:de:") && !CheckDigits.isGermanNbn(text)
        ? null
        : new Identifier(Scheme.URN_NBN, text, text);
  }

  static @Nullable Identifier isbn(String isbn) {
    String digits = CheckDigits.compact(isbn);
    return CheckDigits.isIsbn(digits)
        ? new Identifier(Scheme.ISBN, digits, "urn:isbn:" + digits)
        : null;
  }

  static @Nullable Identifier issn(String issn) {
    String digits = CheckDigits.compact(issn);
    if (!CheckDigits.isIssn(digits)) {
      return null;
    }
    String value = digits.substring(0, 4) + "-" + digits.substring(4);
    return new Identifier(Scheme.ISSN, value, "urn:issn:" + value);
  }

  static @Nullable Identifier ark(String ark) {
    return ark.startsWith("ark:") && ark.matches("ark:/?[0-9a-z]{5,}/\\S+")
        ? new Identifier(Scheme.ARK, ark, ark)
        : null;
  }
}
