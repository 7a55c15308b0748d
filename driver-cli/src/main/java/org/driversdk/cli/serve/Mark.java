package org.driversdk.cli.serve;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.PublicationValues;
import org.driversdk.normalize.Change;
import org.driversdk.normalize.Status;
import org.driversdk.vocab.AccessLevel;

/** The kinds of record that an operator asks about first. */
public enum Mark {
  /** It has all that DRIVER and OpenAIRE demand. */
  COMPLETE("complete"),
  /** Its access level is open. */
  OPEN("open"),
  /** One of its values was guessed. */
  GUESSED("with a guessed value"),
  /** It lacks a mandatory value or an access level. */
  LACKING("lacking something");

  private final String words;

  Mark(String words) {
    this.words = words;
  }

  /** Returns what stands after a count of such records. */
  public String words() {
    return words;
  }

  /** Returns the name under which a store and the page's links know it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the marks of a record with its changes. */
  static Set<Mark> of(PublicationValues record, List<Change> changes) {
    Optional<AccessLevel> access = record.accessLevel();
    Set<Mark> marks =
        EnumSet.of(record.missing().isEmpty() && access.isPresent() ? COMPLETE : LACKING);
    if (access.equals(Optional.of(AccessLevel.OPEN))) {
      marks.add(OPEN);
    }
    if (changes.stream().anyMatch(change -> change.status() == Status.GUESSED)) {
      marks.add(GUESSED);
    }
    return marks;
  }
}
