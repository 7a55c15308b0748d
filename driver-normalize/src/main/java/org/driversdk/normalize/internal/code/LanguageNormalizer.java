package org.driversdk.normalize.internal.code;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.GivenNames;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.normalize.internal.text.WordTable;
import org.driversdk.vocab.Language;
import org.jspecify.annotations.Nullable;

/** Reads language codes, tags, URIs and names, alone or in lists. */
public final class LanguageNormalizer {
  private static final int LONGEST = 1000;

  private final Set<Language> found = new LinkedHashSet<>();
  private @Nullable String doubt;

  private LanguageNormalizer() {}

  /** Reads one or more languages. */
  public static Reading<List<Language>> normalize(String input) {
    String text = TextNormalizer.clean(input);
    LanguageNormalizer reader = new LanguageNormalizer();
    if (text.length() <= LONGEST && !Words.kind(text).equals("none") && !reader.single(text)) {
      reader.list(text);
    }
    List<Language> languages = List.copyOf(reader.found);
    if (languages.isEmpty()) {
      return Reading.unresolved(
          input,
          Language.isCollectiveCode(text)
              ? "a group of languages, which ISO 639-3 has no code for"
              : "not a language code or name");
    }
    return reader.doubt != null
        ? Reading.guessed(input, languages, reader.doubt)
        : Reading.certain(input, languages, languages.get(0).code(), "written as ISO 639-3");
  }

  private boolean single(String text) {
    if (text.length() <= 3 && code(text)) {
      return true;
    }
    if (text.startsWith("http") || text.startsWith("info:")) {
      Matcher uri = Shapes.URI.matcher(text);
      return uri.matches() && code(uri.group(1));
    }
    return tag(text) || name(text);
  }

  private boolean code(String code) {
    String country = Words.kind(code);
    if (country.startsWith("also-country")) {
      doubt = "a language code, but often meant as a country";
    }
    return add(Language.fromCode(code));
  }

  private boolean tag(String text) {
    if (text.length() < 4
        || ("-_.@".indexOf(text.charAt(2)) < 0 && "-_.@".indexOf(text.charAt(3)) < 0)) {
      return false;
    }
    Matcher tag = Shapes.TAG.matcher(text);
    if (!tag.matches()) {
      return false;
    }
    String first = tag.group(1);
    String second = Objects.toString(tag.group(2), "");
    if (second.length() == 3
        && Language.fromCode(second).isPresent()
        && !second.equals(second.toUpperCase(Locale.ROOT))) {
      // Either an extended subtag, as in zh-yue, or a list, as in spa-eng.
      return first.length() == 2 && code(second);
    }
    boolean reversed =
        first.length() == 2
            && second.length() == 2
            && !GivenNames.isLowerCase(first)
            && GivenNames.isLowerCase(second);
    if (reversed
        && (Language.fromCode(first).isEmpty() || first.equals(first.toUpperCase(Locale.ROOT)))
        && add(Language.fromCode(second))) {
      doubt = "country and language are the wrong way round";
      return true;
    }
    return add(Language.fromCode(first));
  }

  private boolean name(String text) {
    String key = Folding.key(text);
    if (key.length() == 3
        && Language.fromCode(key).isPresent()
        && text.length() <= 5
        && Folding.words(text).size() == 1
        && Folding.isAscii(text)) {
      return code(key);
    }
    if (key.length() == 2 && Folding.words(text).size() == 1 && code(key)) {
      return true;
    }
    String word = Words.kind(text);
    if (word.startsWith("?")) {
      doubt = "a country or a misspelling, read as the language most likely meant";
    }
    if (word.length() == 3 || word.startsWith("?")) {
      return add(Language.fromCode(word.replace("?", "")));
    }
    String code = key.length() < 3 && Folding.isAscii(key) ? null : CommonNames.find(key);
    if (code == null && key.length() > 3) {
      code =
          AllNames.BY_INITIAL
              .computeIfAbsent(Ascii.isLetter(key.charAt(0)) ? key.charAt(0) : '?', AllNames::load)
              .get(key);
      if (code != null && key.length() < 6) {
        doubt = "the name of a rare language, but perhaps just a word";
      }
    }
    if (code != null && code.startsWith("?")) {
      doubt = "several languages have this name";
    }
    return code != null && add(Language.fromCode(code.replace("?", "")));
  }

  private void list(String text) {
    String[] inverted = text.replaceAll(" ?\\([^()]*\\)", "").split(", ", -1);
    if (inverted.length == 2 && inverted[1].length() > 2 && name(inverted[1] + " " + inverted[0])) {
      return;
    }
    for (String piece : Shapes.SEPARATOR.split(text, -1)) {
      String item = piece.strip();
      String bare = item.replaceAll("[(\\[][^()\\[\\]]*[)\\]]", " ").strip();
      if (!item.isEmpty()
          && (Words.kind(item).equals("none") || !(single(item) || single(bare) || words(bare)))) {
        doubt = "not understood: " + Syntax.excerpt(item);
      }
    }
  }

  // So many short words are codes of rare languages that here only ISO 639-2 counts, and every word
  // must fit.
  private boolean words(String text) {
    String[] words = text.split(text.contains(" ") ? " +" : "[-_.]", 0);
    LanguageNormalizer all = new LanguageNormalizer();
    for (int i = 0; i < words.length; i++) {
      String kind = Words.kind(words[i]);
      boolean joins =
          kind.equals("joiner")
              && i > 0
              && i < words.length - 1
              && (words[i - 1].length() > 3 || words[i].length() != 2);
      if (!joins && !kind.equals("filler") && (kind.startsWith("?") || !all.single(words[i]))) {
        return false;
      }
    }
    if (all.found.isEmpty()
        || all.found.stream().anyMatch(language -> language.part2BCode().isEmpty())) {
      return false;
    }
    doubt = all.doubt != null ? all.doubt : doubt;
    found.addAll(all.found);
    return true;
  }

  private boolean add(Optional<Language> language) {
    language.ifPresent(found::add);
    return language.isPresent();
  }

  /** Maps folded names to codes; a name that two languages share gets a question mark. */
  private static void put(Map<String, String> codes, String name, String code) {
    codes.merge(
        Folding.key(name),
        code,
        (first, second) -> first.equals(second) || first.startsWith("?") ? first : "?" + first);
  }

  private static final class Shapes {
    static final Pattern URI =
        Pattern.compile(
            "(?i)(?:https?://|info:)\\S*(?:639|lang|lexvo|sil\\.org)\\S*[/=#]([a-z]{2,3})(?:\\.html|/)?");
    static final Pattern TAG =
        Pattern.compile(
            "([a-zA-Z]{2,3})(?:[-_]([a-zA-Z0-9]{1,8})(?:[-_][a-zA-Z0-9]{1,8}){0,6})?(?:\\.(?i:utf|iso|cp|euc|koi)[\\w-]+)?(?:@\\w+)?");
    static final Pattern SEPARATOR = Pattern.compile("[;,/|+&、，；=](?![^()]*\\))| - ");

    private Shapes() {}
  }

  private static final class Words {
    static final Map<String, String> KINDS = WordTable.load("language-words.tsv");

    static String kind(String text) {
      return KINDS.getOrDefault(Folding.key(text), "");
    }

    private Words() {}
  }

  private static final class CommonNames {
    // Folding all of these at once would slow the first call too.
    static final Map<Character, Map<String, String>> BY_INITIAL = new ConcurrentHashMap<>();

    static @Nullable String find(String key) {
      return BY_INITIAL
          .computeIfAbsent(Ascii.isLetter(key.charAt(0)) ? key.charAt(0) : '?', CommonNames::load)
          .get(key);
    }

    private static Map<String, String> load(char initial) {
      Map<String, String> codes = new HashMap<>();
      WordTable.forEach(
          "language-names.tsv",
          (name, row) -> {
            char first = name.charAt(0);
            if (Ascii.isLetter(first)
                ? Character.toLowerCase(first) == initial
                : initial == '?' || first < 0x370 || (first >= 0x1E00 && first < 0x1F00)) {
              put(codes, name, row[0]);
            }
          });
      return codes;
    }

    private CommonNames() {}
  }

  private static final class AllNames {
    // Folding all 7,900 names at once would slow the first call.
    static final Map<Character, Map<String, String>> BY_INITIAL = new ConcurrentHashMap<>();

    static Map<String, String> load(char initial) {
      Map<String, String> codes = new HashMap<>();
      Map<String, String> unqualified = new HashMap<>();
      for (Language language : Language.all()) {
        String name = language.name();
        if (!Ascii.isLetter(name.charAt(0)) || Character.toLowerCase(name.charAt(0)) == initial) {
          put(codes, name, language.code());
          if (name.contains(" (")) {
            put(unqualified, name.substring(0, name.indexOf(" (")), language.code());
          }
        }
      }
      unqualified.forEach(codes::putIfAbsent);
      return codes;
    }

    private AllNames() {}
  }
}
