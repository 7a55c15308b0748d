package org.driversdk.validate.internal.rules;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.driversdk.didl.internal.Descriptors;
import org.driversdk.didl.internal.DidlNames;
import org.driversdk.model.Granularity;
import org.driversdk.model.Identifier;
import org.driversdk.model.Syntax;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlNode;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.Tally;
import org.driversdk.vocab.ObjectType;

/** The rules of DRIVER's DIDL profile. */
public final class DidlRules {
  private static final Map<String, List<String>> NAMESPACES =
      new TreeMap<>(
          Map.of(
              "didl",
              List.of(DidlNames.DIDL),
              "dii",
              List.of(DidlNames.DII),
              "dip",
              List.of(DidlNames.DIP, DidlNames.DIP_2002),
              "dcterms",
              List.of(Namespaces.DCTERMS)));

  private final XmlNode root;
  private final Tally tally;
  private final Descriptors top;
  private final List<Descriptors> children;

  private DidlRules(XmlNode root, Tally tally) {
    this.root = root;
    this.tally = tally;
    top =
        new Descriptors(
            Objects.requireNonNullElse(
                root.child("Item"), Objects.requireNonNullElse(root.child("Container"), root)));
    children = top.item().children("Item").stream().map(Descriptors::new).toList();
  }

  /** Checks a document. */
  public static void check(XmlNode root, String oaiIdentifier, Tally tally) {
    DidlRules rules = new DidlRules(root, tally);
    rules.structure();
    rules.parts();
    rules.descriptors();
    rules.children(oaiIdentifier);
    rules.location();
    NAMESPACES.forEach(
        (prefix, uris) ->
            tally.check(
                BuiltIn.DIDL_NAMESPACES,
                !Collections.disjoint(uris, root.declarations().values()),
                prefix + " is not declared on DIDL"));
  }

  private void structure() {
    tally.check(
        BuiltIn.DIDL_STRUCTURE,
        root.children("Item").size() == 1 && root.child("Container") == null,
        root.child("Container") != null
            ? "a Container"
            : root.children("Item").size() + " top Items");
    tally.check(BuiltIn.DIDL_STRUCTURE, !children.isEmpty(), "no child Items");
    for (Descriptors child : children) {
      boolean typed =
          child
              .values("ObjectType")
              .anyMatch(
                  type ->
                      NAMESPACES.getOrDefault("dip", List.of()).contains(type.namespace())
                          && ObjectType.fromUri(type.text()).isPresent());
      tally.check(
          BuiltIn.DIDL_STRUCTURE,
          typed,
          child.values("type").findAny().isPresent()
              ? "rdf:type, as in the Dutch profile, in place of dip:ObjectType"
              : child.text("ObjectType"));
    }
  }

  private void parts() {
    List<Descriptors> metadata = of(ObjectType.DESCRIPTIVE_METADATA);
    tally.check(BuiltIn.DIDL_METADATA, !metadata.isEmpty(), "");
    for (Descriptors item : metadata) {
      Optional<XmlNode> value =
          item.resources().stream().flatMap(resource -> resource.children().stream()).findFirst();
      tally.check(
          BuiltIn.DIDL_METADATA,
          value.isPresent() && (!item.equals(metadata.get(0)) || OaiDc.matches(value.get())),
          value
              .map(first -> "<" + first.qualifiedName() + "> comes first")
              .orElse("metadata that is not given by value"));
    }
    tally.check(BuiltIn.DIDL_OBJECT_FILE, !of(ObjectType.OBJECT_FILE).isEmpty(), "");
    for (Descriptors file : of(ObjectType.OBJECT_FILE)) {
      List<XmlNode> resources = file.resources();
      tally.check(
          BuiltIn.DIDL_OBJECT_FILE,
          resources.size() == 1
              && (!resources.get(0).attribute("ref").isEmpty()
                  || resources.get(0).attribute("encoding").equalsIgnoreCase("base64")),
          resources.size() == 1
              ? "a file with neither ref nor base64"
              : resources.size() + " files in one Item");
    }
    List<Descriptors> pages = of(ObjectType.HUMAN_START_PAGE);
    tally.check(BuiltIn.DIDL_START_PAGE, pages.size() <= 1, pages.size() + " start pages");
    pages.forEach(
        page ->
            tally.check(
                BuiltIn.DIDL_START_PAGE,
                (page.text("Identifier") + page.text("modified")).isEmpty(),
                (page.text("Identifier") + " " + page.text("modified")).strip()));
  }

  private void descriptors() {
    tally.pass(BuiltIn.DIDL_DESCRIPTOR);
    for (Descriptors item : Stream.concat(Stream.of(top), children.stream()).toList()) {
      item.item()
          .children("Descriptor")
          .forEach(
              descriptor ->
                  tally.check(
                      BuiltIn.DIDL_DESCRIPTOR,
                      descriptor.children("Statement").size() == 1,
                      descriptor.children("Statement").size() + " Statements in one Descriptor"));
      item.values("Identifier")
          .map(node -> node.text().strip())
          .forEach(
              identifier ->
                  tally.check(
                      BuiltIn.DIDL_DESCRIPTOR, Syntax.isAbsoluteUri(identifier), identifier));
      item.values("modified")
          .map(node -> node.text().strip())
          .filter(
              time ->
                  time.length() < 20
                      || Syntax.datestamp(time.replaceFirst("\\.\\d+Z$", "Z")).isEmpty())
          .forEach(
              time ->
                  tally.fail(
                      BuiltIn.DIDL_DESCRIPTOR,
                      time,
                      () -> Syntax.time(time).map(Granularity.SECOND::format)));
    }
  }

  private void children(String oaiIdentifier) {
    String topTime = top.text("modified");
    Instant modified = Syntax.time(topTime).orElse(null);
    tally.pass(BuiltIn.DIDL_MODIFIED);
    for (Descriptors child : children) {
      String identifier = child.text("Identifier");
      tally.check(
          BuiltIn.DIDL_CHILD_IDENTIFIER,
          identifier.isEmpty()
              || !(identifier.equals(oaiIdentifier)
                  || identifier.equals(root.attribute("DIDLDocumentId"))),
          identifier);
      Instant changed = Syntax.time(child.text("modified")).orElse(null);
      if (changed != null
          && (modified == null
              || changed
                  .truncatedTo(topTime.length() == 10 ? ChronoUnit.DAYS : ChronoUnit.SECONDS)
                  .isAfter(modified))) {
        tally.fail(
            BuiltIn.DIDL_MODIFIED, topTime, () -> Optional.of(Granularity.SECOND.format(changed)));
      }
    }
  }

  private void location() {
    String identifier = top.text("Identifier");
    tally.check(
        BuiltIn.DIDL_LOCATION,
        Identifier.tryParse(identifier).filter(Identifier::isPersistent).isPresent(),
        identifier.isEmpty() ? "no identifier" : identifier);
    tally.check(BuiltIn.DIDL_LOCATION, !top.text("modified").isEmpty(), "no modified");
    tally.check(
        BuiltIn.DIDL_LOCATION,
        !children.isEmpty()
            && top.resources().stream()
                .anyMatch(resource -> Syntax.isWebUrl(resource.attribute("ref"))),
        "no Component whose ref is a URL");
  }

  private List<Descriptors> of(ObjectType type) {
    return children.stream().filter(child -> child.type().equals(Optional.of(type))).toList();
  }
}
