package org.driversdk.openaire;

import java.util.function.Consumer;
import java.util.function.Function;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.XmlContent;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;

/** Writes oai_openaire 4.0, and reads it with the faults that real records have. */
public final class OpenAire {
  /** The namespace of the root element. */
  public static final String NAMESPACE = "http://namespace.openaire.eu/schema/oaire/";

  /** The namespace of the elements that come from DataCite. */
  public static final String DATACITE_NAMESPACE = "http://datacite.org/schema/kernel-4";

  /** The prefix, namespace and schema. */
  public static final FormatInfo INFO =
      new FormatInfo(
          "oai_openaire", NAMESPACE, "https://www.openaire.eu/schema/repo-lit/4.0/openaire.xsd");

  private OpenAire() {}

  /**
   * Returns the XML of a publication, or of values that are incomplete. It is valid by the schema
   * either way; the guidelines also want an access level.
   */
  public static XmlFragment toXml(PublicationValues values) {
    return XmlFragment.of(xml -> new ResourceWriter(xml, values, null).write());
  }

  /**
   * Like {@link #toXml(PublicationValues)}, and tells a listener in words of each relation, rights
   * statement, conference date and file that the format has no place for.
   */
  public static XmlFragment toXml(PublicationValues values, Consumer<String> leftOut) {
    return XmlFragment.of(xml -> new ResourceWriter(xml, values, leftOut).write());
  }

  /** Returns the provider's oai_openaire format, from a platform's own mapping. */
  public static <T> MetadataFormat<T> format(
      Function<? super T, ? extends PublicationValues> mapper) {
    return MetadataFormat.of(INFO, item -> toXml(mapper.apply(item)));
  }

  /**
   * Tells whether an element is an OpenAIRE {@code resource}, allowing for the namespace's usual
   * misspellings.
   */
  public static boolean matches(XmlNode element) {
    return element.name().equals("resource")
        && element.namespace().contains("namespace.openaire.eu");
  }

  /**
   * Reads a record as found, for the normalizer. Elements that have no standard name keep their
   * own, after {@code oaire.}
   *
   * @throws IllegalArgumentException if the element is not a {@code resource}
   */
  public static FoundRecord read(XmlContent xml) {
    XmlNode root = XmlFragment.from(xml).root();
    if (!matches(root)) {
      throw new IllegalArgumentException(
          "not oai_openaire: <" + root.qualifiedName() + "> in " + root.namespace());
    }
    return new ResourceReader().read(root);
  }
}
