package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

/**
 * A metadata format as ListMetadataFormats names it.
 *
 * @param prefix the metadata prefix, such as {@code oai_dc}
 * @param namespace the root element's namespace
 * @param schema the URL of the XML Schema
 */
public record FormatInfo(String prefix, String namespace, String schema) {
  /** Checks that no part is null. */
  public FormatInfo {
    requireNonNull(prefix, "prefix");
    requireNonNull(namespace, "namespace");
    requireNonNull(schema, "schema");
  }
}
