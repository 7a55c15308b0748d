package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.driversdk.vocab.AccessLevel;
import org.jspecify.annotations.Nullable;

/** One {@code dc:rights} value: an access level, a licence or a statement. */
public final class Rights {
  private final Text text;

  private final @Nullable CreativeCommons named;

  private Rights(Text text, @Nullable CreativeCommons named) {
    this.named = named;
    this.text = requireNonNull(text, "text");
  }

  /** Returns an access level. */
  public static Rights of(AccessLevel level) {
    requireNonNull(level, "level");
    return of(Text.of(level.uri()));
  }

  /** Returns a licence, written as its URL. */
  public static Rights of(CreativeCommons licence) {
    requireNonNull(licence, "licence");
    return of(Text.of(licence.toString()), licence);
  }

  /** Returns a licence and who holds the rights, written {@code cc-by-sa, Andrew Smith}. */
  public static Rights of(CreativeCommons licence, String holder) {
    requireNonNull(licence, "licence");
    requireNonNull(holder, "holder");
    return of(Text.of(licence.code() + ", " + Checks.text(holder, "the holder")));
  }

  /** Returns a licence and the DAI or ISNI of who holds the rights. */
  public static Rights of(CreativeCommons licence, AuthorId holder) {
    requireNonNull(licence, "licence");
    requireNonNull(holder, "holder");
    return of(licence, holder.uri());
  }

  /** Returns any statement or URL, written as given. */
  public static Rights of(Text statement) {
    requireNonNull(statement, "statement");
    return new Rights(statement, null);
  }

  /** Returns a statement that names a licence in words. It goes when that licence is replaced. */
  public static Rights of(Text statement, CreativeCommons named) {
    requireNonNull(statement, "statement");
    return new Rights(statement, requireNonNull(named, "named"));
  }

  /** Returns the value as it is written. */
  public Text text() {
    return text;
  }

  /** Returns the access level, if the value is one. */
  public Optional<AccessLevel> accessLevel() {
    return AccessLevel.fromUri(text.value());
  }

  /** Returns the licence, if the value is its URL, starts with its code, or is known to name it. */
  public Optional<CreativeCommons> license() {
    if (named != null) {
      return Optional.of(named);
    }
    String value = text.value();
    return CreativeCommons.fromUrl(
        value.startsWith("cc-")
            ? "https://creativecommons.org/licenses/" + value.split(",", 2)[0].substring(3)
            : value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rights that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the value as it is written. */
  @Override
  public String toString() {
    return text.value();
  }
}
