package org.driversdk.landing;

import org.driversdk.vocab.MediaType;
import org.jspecify.annotations.Nullable;

/**
 * A typed link. Its addresses are percent-encoded, but a template must still escape them for HTML.
 */
public final class Link {
  private final String rel;
  private final String href;
  private final String type;
  private final String profile;

  Link(String rel, String href) {
    this(rel, href, null, "");
  }

  Link(String rel, String href, @Nullable MediaType type, String profile) {
    this.rel = rel;
    this.href = Escapes.uri(href);
    this.type = type == null ? "" : type.toString();
    this.profile = Escapes.uri(profile);
  }

  /** Returns the relation, such as {@code cite-as}. */
  public String rel() {
    return rel;
  }

  /** Returns the target, which is an absolute http(s) URL. */
  public String href() {
    return href;
  }

  /** Returns the media type of the target, or an empty string. */
  public String type() {
    return type;
  }

  /**
   * Returns the URI that says which format of a generic media type the target has, or an empty
   * string.
   */
  public String profile() {
    return profile;
  }

  /** Returns the {@code link} element, escaped for HTML and XHTML. */
  public String toHtml() {
    return "<link rel=\""
        + rel
        + "\" href=\""
        + Escapes.html(href)
        + '"'
        + part(" type=\"", Escapes.html(type), "\"")
        + part(" profile=\"", Escapes.html(profile), "\"")
        + "/>";
  }

  // RFC 9264 has an attribute that it does not define as an array.
  String toJson() {
    return "{\"href\":\""
        + href
        + '"'
        + part(",\"type\":\"", type, "\"")
        + part(",\"profile\":[\"", profile, "\"]")
        + "}";
  }

  private static String part(String before, String value, String after) {
    return value.isEmpty() ? "" : before + value + after;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Link that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the link as a {@code Link} header has it. */
  @Override
  public String toString() {
    return "<"
        + href
        + ">; rel=\""
        + rel
        + '"'
        + part("; type=\"", type, "\"")
        + part("; profile=\"", profile, "\"");
  }
}
