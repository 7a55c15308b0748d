package org.driversdk.rioxx.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.DcElement;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;

/** The format rioxx, which is also a service. */
public final class RioxxFormat implements RecordFormat {
  /** The namespace of the terms in the profile's examples. */
  public static final String TERMS = "http://docs.rioxx.net/schema/v3.0/rioxxterms/";

  /** The namespace of the terms in the schema. */
  public static final String SCHEMA_TERMS = "http://www.rioxx.net/schema/v3.0/rioxxterms/";

  static final String NAMESPACE = "http://www.rioxx.net/schema/v3.0/rioxx/";
  static final FormatInfo INFO = new FormatInfo("rioxx", NAMESPACE, NAMESPACE + "rioxx.xsd");

  private static final List<ValueKind<?>> MANDATORY =
      List.of(ValueKind.TITLE, ValueKind.CREATOR, ValueKind.LANGUAGE, ValueKind.TYPE);

  private final String terms;

  /** Makes the format, with the usual namespace of the terms. */
  public RioxxFormat() {
    this(TERMS);
  }

  /** Makes the format, with a namespace for the terms. */
  public RioxxFormat(String terms) {
    this.terms = terms;
  }

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
    return write(values, terms);
  }

  /** Returns the XML of values that lack nothing. */
  public static Optional<XmlFragment> write(PublicationValues values, String terms) {
    Optional<Identifier> page = page(values);
    return lacks(values, page).isEmpty()
        ? Optional.of(RioxxWriter.toXml(values, page, terms))
        : Optional.empty();
  }

  @Override
  public String whyNot(PublicationValues values) {
    List<String> lacks = lacks(values, page(values));
    return lacks.isEmpty() ? "it lacks nothing" : "RIOXX needs " + String.join(", and ", lacks);
  }

  // A record that lacks anything is not written, and the date is optional.
  @Override
  public List<DcElement> missing(PublicationValues values) {
    return List.of();
  }

  private static List<String> lacks(PublicationValues values, Optional<Identifier> page) {
    List<String> lacks = new ArrayList<>(0);
    for (ValueKind<?> kind : MANDATORY) {
      if (kind.of(values).isEmpty()) {
        lacks.add("a " + kind.name());
      }
    }
    if (page.isEmpty()) {
      lacks.add("the URL of the repository's own page for the work");
    }
    return lacks;
  }

  /**
   * Returns the landing page. A plain URL comes before a Handle, which redirects, if something
   * shows that it is the repository's. A DOI counts only if it is known to be the repository's.
   */
  static Optional<Identifier> page(PublicationValues values) {
    String landing = values.landingPage().orElse("");
    List<Identifier> plain = new ArrayList<>(2);
    Identifier stated = null;
    for (Identifier id : values.identifiers()) {
      if (id.toString().equals(landing)
          && (id.scheme() != Identifier.Scheme.DOI || values.ownDoi().equals(Optional.of(id)))) {
        if (id.scheme() == Identifier.Scheme.URL) {
          return Optional.of(id);
        }
        stated = id;
      } else if (id.scheme() == Identifier.Scheme.URL) {
        plain.add(id);
      }
    }
    Set<String> files = new HashSet<>();
    for (ObjectFile file : plain.isEmpty() ? List.<ObjectFile>of() : values.files()) {
      file.url().ifPresent(files::add);
    }
    for (Identifier url : plain) {
      if (!files.contains(url.toString())
          && isPage(url)
          && (stated == null
              || stated.scheme() == Identifier.Scheme.DOI
              || !stated.isPersistent()
              || isRepositorys(url.toString(), stated, values))) {
        return Optional.of(url);
      }
    }
    return Optional.ofNullable(stated).or(values::ownIdentifier);
  }

  private static boolean isPage(Identifier url) {
    return !Syntax.isFileUrl(url.toString()) && !RioxxLinks.isInAnArchive(url);
  }

  private static boolean isRepositorys(
      String url, Identifier persistent, PublicationValues values) {
    String site = url.substring(0, url.indexOf('/', "https://".length()) + 1);
    return url.endsWith("/" + persistent.value())
        || (!site.isEmpty()
            && values.files().stream().anyMatch(file -> file.url().orElse("").startsWith(site)));
  }
}
