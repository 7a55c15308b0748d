package org.driversdk.oai.internal.pmh;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.ledger.Account;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.oai.internal.xml.XmlName;
import org.driversdk.oai.internal.xml.XmlOut;
import org.jspecify.annotations.Nullable;

/** The oai_dc element. */
public final class DcXml {
  /** The value of {@code xsi:schemaLocation}. */
  public static final String SCHEMA_LOCATION = Namespaces.OAI_DC + " " + Namespaces.OAI_DC_SCHEMA;

  // DCMI's refinements that turn up inside oai_dc, by the element that they refine.
  private static final Map<String, DcElement> REFINEMENTS =
      Map.ofEntries(
          Map.entry("alternative", DcElement.TITLE),
          Map.entry("abstract", DcElement.DESCRIPTION),
          Map.entry("tableofcontents", DcElement.DESCRIPTION),
          Map.entry("issued", DcElement.DATE),
          Map.entry("created", DcElement.DATE),
          Map.entry("extent", DcElement.FORMAT),
          Map.entry("medium", DcElement.FORMAT),
          Map.entry("bibliographiccitation", DcElement.SOURCE),
          Map.entry("ispartof", DcElement.RELATION),
          Map.entry("haspart", DcElement.RELATION),
          Map.entry("isversionof", DcElement.RELATION),
          Map.entry("hasversion", DcElement.RELATION),
          Map.entry("spatial", DcElement.COVERAGE),
          Map.entry("temporal", DcElement.COVERAGE),
          Map.entry("accessrights", DcElement.RIGHTS),
          Map.entry("license", DcElement.RIGHTS));

  private static final Map<DcElement, XmlName> NAMES = new EnumMap<>(DcElement.class);

  static {
    for (DcElement element : DcElement.values()) {
      NAMES.put(element, XmlName.of("dc:" + element.localName()));
    }
  }

  private DcXml() {}

  /** Returns a fragment that writes a record when it is needed. */
  public static Fragment fragment(DublinCore record, boolean audience) {
    return fragment(record, audience, null);
  }

  /** Returns a fragment that writes values, and has their account. */
  public static Fragment fragment(PublicationValues values) {
    return fragment(values.toDublinCore(), false, values);
  }

  private static Fragment fragment(
      DublinCore record, boolean audience, @Nullable PublicationValues values) {
    return new Fragment() {
      @Override
      public @Nullable Account ownAccount() {
        Account account = values == null ? null : Account.of(values);
        if (account != null) {
          account.takeDublinCore();
        }
        return account;
      }

      @Override
      public String namespace() {
        return Namespaces.OAI_DC;
      }

      @Override
      public void write(XmlOut out) throws IOException {
        DcXml.write(record, audience, out);
      }

      @Override
      public DublinCore knownDublinCore() {
        return record;
      }

      @Override
      public Fragment located(FormatInfo format) {
        return this;
      }
    };
  }

  private static void write(DublinCore record, boolean audience, XmlOut out) throws IOException {
    out.start("oai_dc", "dc", Namespaces.OAI_DC)
        .declare("oai_dc", Namespaces.OAI_DC)
        .declare("dc", Namespaces.DC)
        .schemaLocation(SCHEMA_LOCATION);
    for (DcField field : record.fields()) {
      if (audience || field.element() != DcElement.AUDIENCE) {
        out.start(requireNonNull(NAMES.get(field.element())), Namespaces.DC);
        Optional<String> lang = field.text().lang();
        if (lang.isPresent()) {
          out.attribute("xml", XMLConstants.XML_NS_URI, "lang", lang.get());
        }
        out.text(field.value()).end();
      }
    }
    out.end();
  }

  /** Tells whether an element is oai_dc, allowing for a namespace that lacks its last slash. */
  public static boolean isOaiDc(XmlNode node) {
    return node.name().equals("dc")
        && (node.namespace().equals(Namespaces.OAI_DC)
            || (node.namespace() + "/").equals(Namespaces.OAI_DC));
  }

  /** Reads the element, and tells the listener of whatever does not come through as it was. */
  public static DublinCore read(XmlNode root, Consumer<String> irregular) {
    List<DcField> fields = new ArrayList<>(root.children().size());

    for (XmlNode child : root.children()) {

      DcElement element =
          child.namespace().equals(Namespaces.DC)
              ? DcElement.fromLocalName(child.name()).orElse(null)
              : null;
      if (element == null) {
        element = nearest(child);
        irregular.accept(
            "<"
                + child.qualifiedName()
                + "> is not in oai_dc; "
                + (element == null
                    ? "left out: " + Syntax.excerpt(child.text().strip())
                    : "read as " + element.localName()));
      }
      if (element != null) {
        fields.add(new DcField(element, text(child, irregular)));
      }
    }
    if (root.hasText()) {
      irregular.accept(
          "text between the elements left out: " + Syntax.excerpt(root.text().strip()));
    }
    return DublinCore.of(fields);
  }

  private static Text text(XmlNode node, Consumer<String> irregular) {
    // The validator flags elements inside a value as markup, and the normalizer removes them.
    String value = node.textWithMarkup();
    if (node.attributes().isEmpty()) {
      return Text.of(value);
    }
    String lang = node.attribute(XMLConstants.XML_NS_URI, "lang");
    Text text = lang.isEmpty() ? Text.of(value) : Text.of(value, lang);
    if (!lang.isEmpty() && text.lang().isEmpty()) {
      irregular.accept("xml:lang is not a language tag; left out: " + Syntax.excerpt(lang));
    }
    return text;
  }

  private static @Nullable DcElement nearest(XmlNode node) {
    String name = node.name().toLowerCase(Locale.ROOT);
    boolean dublinCore =
        node.namespace().contains("purl.org/dc/")
            || node.namespace().isEmpty()
            || node.namespace().startsWith(Namespaces.OAI);
    return !dublinCore || name.contains("provenance")
        ? null
        : DcElement.fromLocalName(name.split("\\.", 2)[0]).orElse(REFINEMENTS.get(name));
  }
}
