package org.driversdk.landing;

import static java.util.Objects.requireNonNull;

/**
 * A {@code meta} element of a page. Its parts are not escaped, so a template must escape them.
 *
 * @param name its name, such as {@code citation_title}
 * @param content its value
 */
public record MetaTag(String name, String content) {
  /** Checks that neither part is null. */
  public MetaTag {
    requireNonNull(name, "name");
    requireNonNull(content, "content");
  }

  /** Returns the element, escaped for HTML and XHTML. */
  public String toHtml() {
    return "<meta name=\"" + Escapes.html(name) + "\" content=\"" + Escapes.html(content) + "\"/>";
  }
}
