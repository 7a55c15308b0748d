package org.driversdk.rioxx.internal;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Identifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.FoundFiles;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.RelationType;

/** Reads RIOXX 3 by local names. It is also a service. */
public final class RioxxReader implements RecordReader {
  private static final Map<String, String> PLAIN =
      Map.of(
          "title",
          FieldNames.TITLE,
          "identifier",
          FieldNames.IDENTIFIER,
          "language",
          FieldNames.LANGUAGE,
          "description",
          FieldNames.DESCRIPTION,
          "subject",
          FieldNames.SUBJECT,
          "coverage",
          FieldNames.COVERAGE,
          "dateAccepted",
          FieldNames.ACCEPTANCE_DATE,
          "publication_date",
          FieldNames.DATE);

  /** Makes the reader. */
  public RioxxReader() {}

  // The profile's examples and DSpace give the root no namespace of its own. Version 2 has other
  // elements.
  @Override
  public boolean matches(XmlNode root) {
    return root.name().equals("rioxx")
        && !root.namespace().contains("/v2.")
        && root.children().stream()
            .noneMatch(child -> child.namespace().contains("rioxx.net/schema/v2."));
  }

  @Override
  public FoundRecord read(XmlNode root) {
    return SourceNode.read(
        root,
        "rioxx",
        (source, out) -> source.children().forEach(node -> field(node, source, out)));
  }

  private static void field(SourceNode node, SourceNode root, FoundRecord.Builder out) {
    switch (node.name()) {
      case "creator", "contributor", "publisher" -> name(node, out);
      case "type" ->
          node.addTo(
              out,
              CoarType.fromUri(node.text()).isPresent() ? FieldNames.COAR_TYPE : FieldNames.TYPE);
      case "source" -> source(node, out);
      case "relation" -> relation(node, root, out);
      case "ext_relation" -> external(node, root, out);
      case "grant" -> {
        if (!node.attribute("funder_name").isBlank()) {
          out.add(
              FoundField.of(FieldNames.FUNDING, node.takeAttribute("funder_name"))
                  .with(DetailKeys.IDENTIFIER, node.takeAttribute("funder_id"))
                  .with(DetailKeys.AWARD_NUMBER, node.take()));
        }
      }
      default ->
          Optional.ofNullable(PLAIN.get(node.name())).ifPresent(name -> node.addTo(out, name));
    }
  }

  private static void name(SourceNode node, FoundRecord.Builder out) {
    node.takeAttribute("first-named-author");
    SourceNode text = node.children().isEmpty() ? node : node.child("name");
    if (!text.text().isEmpty()) {
      FoundField name = text.takeField(node.name(), "");
      for (SourceNode id : node.first(20, "id")) {
        name = name.with(DetailKeys.IDENTIFIER, id.take());
      }
      out.add(name);
    }
  }

  private static void source(SourceNode node, FoundRecord.Builder out) {
    Optional<Identifier> number = container(node.take());
    out.add(
        number.isPresent() ? FieldNames.relation(RelationType.IS_PART_OF) : FieldNames.SOURCE,
        number.map(Identifier::toString).orElse(node.take()));
  }

  /** Reads an ISSN, or an ISBN with 13 digits. */
  static Optional<Identifier> container(String number) {
    int digits = number.replaceAll("[ -]", "").length();
    return Identifier.tryParse((digits == 13 ? "urn:isbn:" : "urn:issn:") + number.replace(" ", ""))
        .filter(
            id -> id.scheme() == Identifier.Scheme.ISSN || id.scheme() == Identifier.Scheme.ISBN);
  }

  private static boolean isDoi(String text) {
    return Identifier.tryParse(text).filter(id -> id.scheme() == Identifier.Scheme.DOI).isPresent();
  }

  private static void relation(SourceNode node, SourceNode root, FoundRecord.Builder out) {
    String rel = node.takeAttribute("rel");
    if (rel.matches("cite.as")) {
      node.addTo(out, isDoi(node.text()) ? FieldNames.OWN_DOI : FieldNames.IDENTIFIER);
    } else if (rel.matches("item|") && FoundFiles.isUrl(node.text())) {
      ObjectFile.Builder file = FoundFiles.at(node.take(), node.takeAttribute("type"));
      node.takeAttribute(
              "coar_type", uri -> CoarType.fromUri(uri).flatMap(type -> role(type, root)))
          .ifPresent(file::role);
      if (CoarType.fromUri(node.attribute("coar_type"))
          .filter(type -> role(type, root).isEmpty() && !isText(type))
          .isPresent()) {
        file.role(FileRole.OTHER);
      }
      node.takeAttribute(
              "coar_version",
              uri -> CoarVersion.fromUri(uri).flatMap(CoarVersion::publicationVersion))
          .ifPresent(file::version);
      node.takeAttribute("license_ref", FoundFiles::license).ifPresent(file::license);
      node.takeAttribute("deposit_date", RioxxReader::day).ifPresent(file::depositDate);
      node.takeAttribute("access_rights", AccessLevel::fromCoarUri)
          .ifPresent(level -> access(level, node, file));
      out.file(file.build());
    } else {
      node.addTo(out, FieldNames.RELATION);
    }
  }

  // A text of another type, such as a preprint, may be the work or may not.
  private static Optional<FileRole> role(CoarType type, SourceNode root) {
    if (isOwn(type, root)) {
      return Optional.of(FileRole.FULL_TEXT);
    }
    return RioxxLinks.SIDE_FILES.entrySet().stream()
        .filter(known -> known.getValue().equals(type))
        .map(Map.Entry::getKey)
        .findAny();
  }

  private static boolean isText(CoarType type) {
    return type.resourceTypeGeneral().equals("literature");
  }

  // A day that has passed becomes the one since which the file is open.
  private static void access(AccessLevel level, SourceNode node, ObjectFile.Builder file) {
    file.accessLevel(level);
    if (level == AccessLevel.OPEN || level == AccessLevel.EMBARGOED) {
      node.takeAttribute("resource_exposed_date", RioxxReader::day).ifPresent(file::embargoEnd);
    }
  }

  private static Optional<LocalDate> day(String text) {
    return W3cDate.tryParse(text.strip()).flatMap(W3cDate::toLocalDate);
  }

  private static boolean isOwn(CoarType type, SourceNode root) {
    return CoarType.fromUri(root.text("type"))
        .filter(
            own ->
                own.equals(type)
                    || (own.publicationType() == type.publicationType()
                        && type.publicationType() != PublicationType.OTHER))
        .isPresent();
  }

  private static void external(SourceNode node, SourceNode root, FoundRecord.Builder out) {
    node.takeAttribute("rel");
    Optional<CoarType> type = CoarType.fromUri(node.attribute("coar_type"));
    if (isDoi(node.text())
        && node.takeAttribute(
                "coar_version",
                uri -> CoarVersion.fromUri(uri).filter(CoarVersion.VERSION_OF_RECORD::equals))
            .isPresent()) {
      node.addTo(out, FieldNames.PUBLISHER_DOI);
    } else if (type.filter(known -> isOwn(known, root)).isPresent()) {
      node.addTo(out, FieldNames.relation(RelationType.IS_VERSION_OF));
    } else if (type.equals(Optional.of(RioxxLinks.DATASET)) && Syntax.isWebUrl(node.text())) {
      out.add(FieldNames.RELATION, RioxxLinks.DATASET_LINK + "url/" + node.take());
    } else {
      out.add(
          FoundField.of(FieldNames.RELATION, node.take())
              .with(DetailKeys.KIND, type.map(CoarType::label).orElse("")));
    }
  }
}
