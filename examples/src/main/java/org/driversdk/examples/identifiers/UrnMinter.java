package org.driversdk.examples.identifiers;

import java.util.List;
import org.driversdk.model.Identifier;

/**
 * Mints {@code urn:nbn:{country}:{sub-namespace}:{repository}-{local id}}. Store each URN with its
 * item: one that is made again from a database key dies with the next migration.
 */
public final class UrnMinter {
  private final String prefix;

  UrnMinter(String country, String subNamespace, String repository) {
    prefix = "urn:nbn:" + country + ":" + subNamespace + ":" + repository + "-";
    if (!prefix.matches("urn:nbn:[a-z]{2}:[a-z0-9]+:\\d{2}-")) {
      throw new IllegalArgumentException(
          "give a country code, a lower-case sub-namespace and a two-digit repository: " + prefix);
    }
  }

  /** Takes the country, sub-namespace, repository number and local id. */
  public static void main(String[] args) {
    if (args.length != 4) {
      System.err.println("usage: mint COUNTRY SUB-NAMESPACE REPOSITORY LOCAL-ID");
      System.exit(2);
    }
    System.out.println(new UrnMinter(args[0], args[1], args[2]).mint(args[3]));
  }

  Identifier mint(String localId) {
    if (!localId.matches("[\\w./:-]+")) {
      throw new IllegalArgumentException("not a local id: " + localId);
    }
    // A German URN ends in a check digit, so exactly one of ten endings is valid.
    List<String> endings =
        prefix.startsWith("urn:nbn:de:") ? List.of("0123456789".split("", 0)) : List.of("");
    return endings.stream()
        .flatMap(ending -> Identifier.tryParse(prefix + localId + ending).stream())
        .filter(urn -> urn.scheme() == Identifier.Scheme.URN_NBN)
        .findFirst()
        .orElseThrow();
  }
}
