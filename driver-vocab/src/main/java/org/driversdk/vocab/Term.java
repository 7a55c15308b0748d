package org.driversdk.vocab;

/** A term of an {@code info:eu-repo/semantics/} vocabulary. */
public sealed interface Term permits PublicationType, PublicationVersion, AccessLevel, ObjectType {
  /** What the URI of every term starts with. */
  String NAMESPACE = "info:eu-repo/semantics/";

  /** What a {@code dc:date} that gives an embargo's end starts with, in OpenAIRE 3. */
  String EMBARGO_END = "info:eu-repo/date/embargoEnd/";

  /** Returns the URI, such as {@code info:eu-repo/semantics/article}. */
  String uri();

  /** Returns the last part of the URI, such as {@code article}. */
  default String term() {
    return uri().substring(NAMESPACE.length());
  }
}
