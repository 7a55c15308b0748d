package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.vocab.RelationType;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/**
 * One {@code dc:relation} value. The OpenAIRE factories throw {@link IllegalArgumentException} for
 * a scheme that OpenAIRE does not list for them.
 */
public final class Relation {
  private final Text text;

  private final @Nullable RelationType type;

  private Relation(Text text, @Nullable RelationType type) {
    this.text = requireNonNull(text, "text");
    this.type = type;
  }

  /** Returns any value, written as given. */
  public static Relation of(Text text) {
    requireNonNull(text, "text");
    return new Relation(text, null);
  }

  /** Returns a link to another version of the work, whose record should link back. */
  public static Relation of(Identifier otherVersion) {
    requireNonNull(otherVersion, "otherVersion");
    return of(Text.of(otherVersion.toString()));
  }

  /** Returns the project that funded the work. */
  public static Relation of(Grant grant) {
    requireNonNull(grant, "grant");
    return of(Text.of(grant.uri()));
  }

  /**
   * Returns another identifier of the work, with a scheme such as {@code doi}, {@code arxiv} or
   * {@code pmid}.
   */
  public static Relation alternativeIdentifier(String scheme, String id) {
    requireNonNull(scheme, "scheme");
    requireNonNull(id, "id");
    return openAire("altIdentifier", scheme, id);
  }

  /** Returns a publication that the work cites. */
  public static Relation reference(String scheme, String id) {
    requireNonNull(scheme, "scheme");
    requireNonNull(id, "id");
    return openAire("reference", scheme, id);
  }

  /** Returns a data set that the work uses. */
  public static Relation dataset(String scheme, String id) {
    requireNonNull(scheme, "scheme");
    requireNonNull(id, "id");
    return openAire("dataset", scheme, id);
  }

  private static Relation openAire(String kind, String scheme, String id) {
    String value = Term.NAMESPACE + kind + "/" + scheme + "/" + id;
    Checks.require(OpenAireTerms.isRelation(value), "not an OpenAIRE relation", value);
    return of(Text.of(value));
  }

  /**
   * Returns a copy that says how the work relates to the value. OpenAIRE 4 can hold only relations
   * with a type and an identifier.
   */
  public Relation withType(RelationType type) {
    return new Relation(text, requireNonNull(type, "type"));
  }

  /** Returns the type: the one that was given, or that of a reference or data set. */
  public Optional<RelationType> type() {
    if (type != null || !isOpenAireLink()) {
      return Optional.ofNullable(type);
    }
    String kind = text.value().substring(Term.NAMESPACE.length());
    if (kind.startsWith("reference")) {
      return Optional.of(RelationType.REFERENCES);
    }
    return kind.startsWith("dataset")
        ? Optional.of(RelationType.IS_SUPPLEMENTED_BY)
        : Optional.empty();
  }

  /** Tells whether the value is a well-formed altIdentifier, reference or dataset of OpenAIRE 3. */
  public boolean isOpenAireLink() {
    return OpenAireTerms.isRelation(text.value());
  }

  /** Returns the grant, if the value is one. */
  public Optional<Grant> grant() {
    return Grant.fromUri(text.value());
  }

  /** Returns the value as it is written. */
  public Text text() {
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Relation that && text.equals(that.text) && type().equals(that.type());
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
