package org.driversdk.normalize.internal.name;

import java.util.List;
import org.driversdk.normalize.internal.text.Folding;

/** Recognises titles before a name, however they are run together. */
final class Titles {
  private Titles() {}

  /** Returns how many words at the start are titles. */
  static int count(List<Word> words) {
    int count = 0;
    while (count < words.size() && isTitle(words.get(count), count > 0)) {
      count++;
    }
    return count;
  }

  private static boolean isTitle(Word word, boolean afterTitle) {
    String text = word.text();
    if (text.indexOf('.') < 0 && text.indexOf('-') < 0) {
      // DR and MS are initials.
      return (word.is(WordKind.TITLE) && !(word.key().length() == 2 && word.isCapitals()))
          || (afterTitle && word.is(WordKind.DOTTED_TITLE));
    }
    if (afterTitle && text.equals("h.c.")) {
      return true;
    }
    List<String> pieces = word.key().length() < 2 ? List.of() : Folding.words(text);
    for (int i = 0; i < pieces.size(); i++) {
      long kinds = WordKind.of(pieces.get(i));
      if (!WordKind.TITLE.in(kinds)
          && !(WordKind.DOTTED_TITLE.in(kinds) && text.contains("."))
          && !(WordKind.TITLE_FIELD.in(kinds) && (afterTitle || i > 0))) {
        return false;
      }
    }
    return !pieces.isEmpty();
  }
}
