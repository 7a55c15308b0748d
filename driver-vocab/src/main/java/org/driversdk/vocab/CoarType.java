package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.driversdk.vocab.internal.DataFile;

/**
 * A resource type of COAR's vocabulary 3.2, which is finer than the publication types. The table
 * loads on first use.
 */
public final class CoarType {
  private static final String NAMESPACE = "http://purl.org/coar/resource_type/";

  private final String uri;
  private final String label;
  private final PublicationType publicationType;
  private final String general;
  private final String inOpenAire4;

  private CoarType(String[] row) {
    uri = NAMESPACE.concat(row[0]);
    label = row[1];
    publicationType = PublicationType.fromUri(Term.NAMESPACE.concat(row[2])).orElseThrow();
    general = row[3];
    inOpenAire4 = row[4];
  }

  /**
   * Returns the type with a code such as {@code c_5794}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static CoarType of(String code) {
    requireNonNull(code, "code");
    CoarType type = Table.BY_CODE.get(code);
    if (type == null) {
      throw new IllegalArgumentException("not the code of a COAR resource type: " + code);
    }
    return type;
  }

  /** Returns a publication type's equivalent. */
  public static CoarType of(PublicationType type) {
    requireNonNull(type, "type");
    return requireNonNull(Table.BY_TYPE.get(type));
  }

  /** Finds the type with this URI, by http or https. */
  public static Optional<CoarType> fromUri(String uri) {
    requireNonNull(uri, "uri");
    String plain = uri.startsWith("https:") ? "http:" + uri.substring(6) : uri;
    return Optional.ofNullable(
        plain.startsWith(NAMESPACE)
            ? Table.BY_CODE.get(plain.substring(NAMESPACE.length()))
            : null);
  }

  /** Returns the URI. */
  public String uri() {
    return uri;
  }

  /** Returns the English label; for a type that OpenAIRE 4.0 lists, the label that it has there. */
  public String label() {
    return label;
  }

  /** Returns the nearest publication type. */
  public PublicationType publicationType() {
    return publicationType;
  }

  /**
   * Returns OpenAIRE's {@code resourceTypeGeneral}: literature, dataset, software or other research
   * product.
   */
  public String resourceTypeGeneral() {
    return general;
  }

  /** Returns the nearest type that the schema of OpenAIRE 4.0 allows, which is mostly this one. */
  public CoarType inOpenAire4() {
    return of(inOpenAire4);
  }

  /** Returns the label. */
  @Override
  public String toString() {
    return label;
  }

  private static final class Table {
    static final Map<String, CoarType> BY_CODE = new HashMap<>();
    static final Map<PublicationType, CoarType> BY_TYPE = new EnumMap<>(PublicationType.class);

    static {
      for (String[] row : DataFile.rows(CoarType.class.getResourceAsStream("coar-types.tsv"))) {
        BY_CODE.put(row[0], new CoarType(row));
      }
      for (PublicationType type : PublicationType.values()) {
        BY_TYPE.put(type, BY_CODE.get(type.coarUri().substring(NAMESPACE.length())));
      }
    }

    private Table() {}
  }
}
