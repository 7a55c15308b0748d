package org.driversdk.vocab;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Look-ups that the vocabularies share. */
final class Terms {
  private Terms() {}

  static <T extends Term> Optional<T> byUri(List<T> terms, String uri) {
    if (uri.startsWith(Term.NAMESPACE)) {
      for (T term : terms) {
        if (term.uri().equals(uri)) {
          return Optional.of(term);
        }
      }
    }
    return Optional.empty();
  }

  /** Finds the term that has the URI's last part among its COAR codes. */
  static <T> Optional<T> byCoar(List<T> terms, String base, String uri, Function<T, String> codes) {
    String plain = uri.startsWith("https:") ? "http:" + uri.substring(6) : uri;
    if (plain.startsWith(base)) {
      String code = plain.substring(base.length());
      for (T term : terms) {
        if (List.of(codes.apply(term).split(" ", -1)).contains(code)) {
          return Optional.of(term);
        }
      }
    }
    return Optional.empty();
  }

  static String first(String codes) {
    return codes.split(" ", 2)[0];
  }

  static String letters(String term) {
    StringBuilder letters = new StringBuilder(term.length());
    for (char c : term.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    return letters.toString();
  }
}
