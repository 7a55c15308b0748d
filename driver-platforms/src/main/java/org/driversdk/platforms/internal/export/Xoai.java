package org.driversdk.platforms.internal.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.ObjectFile;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.XmlWriter;
import org.driversdk.oai.format.FoundFiles;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.openaire.OpenAire;
import org.jspecify.annotations.Nullable;

/** Reads DSpace's xoai, under DSpace's own field names. */
public final class Xoai {
  // These parts of the tree hold no metadata of the work.
  private static final Set<String> NOT_SCHEMAS =
      Set.of("bundles", "others", "repository", "license");
  private static final Set<String> BORROWED = Set.of("datacite", "oaire");

  private static final Set<String> DATACITE_LISTS =
      Set.of(
          "titles creators contributors fundingReferences alternateIdentifiers relatedIdentifiers relatedItems dates subjects sizes geoLocations rightsList descriptions formats files"
              .split(" ", 0));

  private final FoundRecord.Builder out;

  private Xoai(FoundRecord.Builder out) {
    this.out = out;
  }

  /** Reads a tree. */
  public static FoundRecord read(XmlNode metadata) {
    return SourceNode.read(
        metadata, "xoai", Xoai::nameOf, (root, out) -> new Xoai(out).readAll(root));
  }

  private void readAll(SourceNode root) {
    for (SourceNode schema : root.children()) {
      if (BORROWED.contains(schema.name())) {
        dataCiteLists(schema);
      } else if (!NOT_SCHEMAS.contains(schema.name())) {
        schema.children().forEach(element -> values(element, schema.name()));
      }
    }
    SourceNode others = root.child("others");
    SourceNode status = others.child("access-status");
    Dspace.addStatus(
        status.exists() ? status.take("value") : others.take("drm"),
        status.take("embargo"),
        primaryFile(root),
        out);
    root.at("bundles", "bundle")
        .forEach(bundle -> bundle(bundle, Dspace.level(status.text("value")).isPresent()));
  }

  // The status is that of the primary file, or else of the first. The tree of 7.6 does not say
  // which is primary.
  private static String primaryFile(SourceNode root) {
    return root.at("bundles", "bundle").stream()
        .filter(bundle -> bundle.text("name").equals("ORIGINAL"))
        .flatMap(bundle -> bundle.at("bitstreams", "bitstream").stream())
        .filter(file -> file.child("primary").exists() && FoundFiles.isUrl(file.text("url")))
        .min(Comparator.comparing(file -> !file.text("primary").equals("true")))
        .flatMap(file -> FoundFiles.at(file.text("url")).build().url())
        .orElse("");
  }

  // The innermost element is the language, and an authority and its confidence follow their value.
  private void values(SourceNode element, String parent) {
    boolean language = parent.indexOf('.') > 0;
    FoundField last = null;
    for (SourceNode child : element.children()) {
      if (child.node().name().equals("element")) {
        values(child, parent + "." + element.name());
      } else if (child.name().equals("value")) {
        add(last);
        last =
            language
                ? Dspace.field(parent, child.take(), element.name())
                : FoundField.of(parent + "." + element.name(), child.take());
      } else if (last != null
          && (child.name().equals(DetailKeys.AUTHORITY)
              || child.name().equals(DetailKeys.CONFIDENCE))) {
        last = last.with(child.name(), child.take());
      }
    }
    add(last);
  }

  private void add(@Nullable FoundField field) {
    if (field != null && !field.value().isBlank()) {
      out.add(field);
    }
  }

  // LA Referencia nests DataCite's elements in the tree, so they are turned back into those.
  private void dataCiteLists(SourceNode schema) {
    List<SourceNode> lists =
        schema.children().stream()
            .filter(
                child ->
                    (DATACITE_LISTS.contains(child.name()) || hasAttributes(child))
                        && child.descendants().allMatch(Xoai::isName))
            .toList();
    if (!lists.isEmpty()) {
      FoundRecord found =
          OpenAire.fromXml(
              XmlFragment.of(
                  xml -> {
                    xml.start("resource", OpenAire.NAMESPACE);
                    lists.forEach(list -> write(list, xml));
                    xml.end();
                  }));
      found.fields().forEach(out::add);
      found.files().forEach(out::file);
      lists.forEach(SourceNode::takeAll);
    }
    schema.children().stream()
        .filter(child -> !lists.contains(child))
        .forEach(element -> values(element, schema.name()));
  }

  // DSpace's own fields have an element for their language, where DataCite's have their value and
  // attributes.
  private static boolean hasAttributes(SourceNode element) {
    return element.child("value").exists()
        && element.children().size() > 1
        && element.children().stream()
            .anyMatch(child -> child.name().matches("\\w+(?:Type|General|URI)|uri"));
  }

  private static boolean isName(SourceNode node) {
    return node.name().matches("(?!xml)[a-zA-Z][\\w-]*");
  }

  private static void write(SourceNode element, XmlWriter xml) {
    xml.start(element.name());
    Set<String> attributes = new HashSet<>(Set.of("value"));
    List<SourceNode> content = new ArrayList<>();
    for (SourceNode child : element.children()) {
      if (child.node().name().equals("field") && attributes.add(child.name())) {
        xml.attribute(child.name(), child.text());
      } else {
        content.add(child);
      }
    }
    for (SourceNode child : content) {
      if (child.node().name().equals("element")) {
        write(child, xml);
      } else {
        xml.text(child.text() + " ");
      }
    }
    xml.end();
  }

  // Only ORIGINAL holds content. The primary file comes first.
  private void bundle(SourceNode bundle, boolean hasStatus) {
    String name = bundle.take("name");
    if (name.equals("ORIGINAL")) {
      bundle.at("bitstreams", "bitstream").stream()
          .filter(file -> FoundFiles.isUrl(file.text("url")))
          .sorted(Comparator.comparing(file -> !file.take("primary").equals("true")))
          .forEach(file -> file(file, hasStatus));
    } else {
      bundle.rename(SourceNode.isPlumbing("xoai.bundles." + name) ? name : "other");
    }
  }

  private void file(SourceNode node, boolean hasStatus) {
    ObjectFile.Builder file = FoundFiles.at(node.take("url"), node.take("format"));
    node.take("primary");
    node.child("description").takeAs(FoundFiles::label).ifPresent(label -> label.applyTo(file));
    List<SourceNode> policies =
        node.at("resourcePolicies", "resourcePolicy").stream()
            .filter(policy -> policy.text("action").equals("READ"))
            .toList();
    if (!policies.isEmpty() || (node.child("resourcePolicies").exists() && !hasStatus)) {
      Policies.apply(policies, file);
    } else if (Dspace.level(node.text("drm")).isPresent()) {
      Policies.applyDrm(node.take("drm"), file);
    }
    out.file(file.build());
  }

  /** Returns the elements at the end of a path of names. */
  static Stream<XmlNode> named(XmlNode parent, String... names) {
    return SourceNode.of(parent, Xoai::nameOf).at(names).stream().map(SourceNode::node);
  }

  static Stream<String> texts(XmlNode parent, String name) {
    return named(parent, name).map(field -> field.text().strip()).filter(text -> !text.isEmpty());
  }

  private static String nameOf(XmlNode node) {
    return node.attribute("name");
  }
}
