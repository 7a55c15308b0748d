package org.driversdk.normalize.internal.text;

import java.util.List;

/** The beginnings of some words or phrases. Case, accents and punctuation do not matter. */
public final class Stems {
  private final List<String> stems;

  /** Takes the words of a table's rows of one kind. */
  public Stems(String file, String kind) {
    stems = WordTable.words(file, kind).stream().map(Stems::spaced).toList();
  }

  private static String spaced(String text) {
    return " " + String.join(" ", Folding.words(text));
  }

  /** Tells whether one stands anywhere in a text. */
  public boolean occurIn(String text) {
    return stems.stream().anyMatch(spaced(text)::contains);
  }

  /** Tells whether a text starts with one. */
  public boolean start(String text) {
    return stems.stream().anyMatch(spaced(text)::startsWith);
  }
}
