package org.driversdk.didl.internal.mods;

import static org.driversdk.model.FieldNames.AUDIENCE;
import static org.driversdk.model.FieldNames.COAR_TYPE;
import static org.driversdk.model.FieldNames.CONTRIBUTOR;
import static org.driversdk.model.FieldNames.COVERAGE;
import static org.driversdk.model.FieldNames.CREATOR;
import static org.driversdk.model.FieldNames.DEPOSIT_DATE;
import static org.driversdk.model.FieldNames.EMBARGO_END;
import static org.driversdk.model.FieldNames.FORMAT;
import static org.driversdk.model.FieldNames.FUNDING;
import static org.driversdk.model.FieldNames.GENERAL_TYPE;
import static org.driversdk.model.FieldNames.IDENTIFIER;
import static org.driversdk.model.FieldNames.LANGUAGE;
import static org.driversdk.model.FieldNames.LICENSE;
import static org.driversdk.model.FieldNames.PUBLICATION_PLACE;
import static org.driversdk.model.FieldNames.PUBLISHER;
import static org.driversdk.model.FieldNames.RELATION;
import static org.driversdk.model.FieldNames.RIGHTS;
import static org.driversdk.model.FieldNames.SOURCE;
import static org.driversdk.model.FieldNames.SUBJECT;
import static org.driversdk.model.FieldNames.TYPE;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.oai.internal.read.FundingReference;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.Term;

/** Reads a MODS record under the standard names. */
public final class ModsReader {
  private static final Set<String> CREATOR_ROLES =
      Set.of("aut", "author", "cre", "creator", "dis", "dissertant", "inv", "inventor");
  private static final Set<String> PUBLISHER_ROLES = Set.of("pbl", "publisher");
  private static final Set<String> GRANTOR_ROLES =
      Set.of("dgg", "degree granting institution", "degree grantor");
  private static final Set<String> LABELLED =
      Set.of(
          "doi", "hdl", "handle", "isbn", "issn", "eissn", "pmid", "arxiv", "scopus", "isi", "wos");

  private final SourceNode root;
  private final FoundRecord.Builder out;

  private ModsReader(SourceNode root, FoundRecord.Builder out) {
    this.root = root;
    this.out = out;
  }

  /** Reads a {@code mods} element. */
  public static FoundRecord read(XmlNode mods) {
    return SourceNode.read(
        mods, "mods", ModsReader::nameOf, (root, out) -> new ModsReader(root, out).read());
  }

  // No step takes an element of this name, and its place is a private one.
  private static String nameOf(XmlNode node) {
    return node.attribute("shareable").equals("no") ? node.name() + ".private" : node.name();
  }

  private void read() {
    ModsTitles.read(root, out);
    Set<String> publishers = publishers();
    List<FoundField> names = ModsNames.read(root);
    boolean authored = names.stream().anyMatch(name -> hasRole(name, CREATOR_ROLES));
    names.stream()
        .sorted(Comparator.comparing(ModsReader::hasLesserRole))
        .forEach(
            name ->
                out.add(
                    name.details(DetailKeys.ROLE).isEmpty()
                        ? withoutRole(name, authored, names.size())
                        : byRole(name, publishers)));
    root.at("subject").forEach(this::subject);
    // Text straight after a class is read as its caption, so the classes come last.
    root.at("classification").stream()
        .sorted(Comparator.comparing(node -> !scheme(node).isEmpty()))
        .forEach(this::classification);
    ModsDates.read(root, out);
    root.at("genre").forEach(this::genre);
    ModsLinks.read(root, out);
    root.children().forEach(this::other);
    new ModsRelations(out).read(root);
  }

  private Set<String> publishers() {
    Set<String> publishers = new HashSet<>();
    for (SourceNode publisher : root.at("originInfo", "publisher")) {
      if (!publisher.take().isEmpty()) {
        out.add(
            publisher
                .takeField(PUBLISHER, "")
                .with(DetailKeys.IDENTIFIER, publisher.takeAttribute("valueURI")));
        publishers.add(publisher.text());
      }
    }
    for (SourceNode agent : root.at("originInfo", "agent")) {
      List<String> roles =
          agent.at("role", "roleTerm").stream()
              .map(role -> role.text().toLowerCase(Locale.ROOT))
              .toList();
      boolean grantor = !roles.isEmpty() && GRANTOR_ROLES.containsAll(roles);
      if (grantor || PUBLISHER_ROLES.containsAll(roles)) {
        agent.child("role").takeAll();
        ModsNames.bare(agent)
            .map(FoundField::value)
            .filter(name -> grantor || publishers.add(name))
            .ifPresent(
                name ->
                    out.add(
                        FoundField.of(grantor ? FieldNames.DEGREE_GRANTOR : PUBLISHER, name)
                            .with(DetailKeys.IDENTIFIER, agent.takeAttribute("valueURI"))));
      }
    }
    root.at("originInfo", "place", "placeTerm").stream()
        .filter(place -> !place.attribute("type").equals("code"))
        .forEach(place -> place.addTo(out, PUBLICATION_PLACE));

    return publishers;
  }

  private static boolean hasLesserRole(FoundField name) {
    List<String> roles = name.details(DetailKeys.ROLE);
    return !roles.isEmpty()
        && !hasRole(name, CREATOR_ROLES)
        && roles.stream()
            .noneMatch(
                role ->
                    ContributorRole.fromLabel(role)
                        .equals(Optional.of(ContributorRole.SUPERVISOR)));
  }

  // Beside the authors, a name without a role is none of them.
  private static FoundField withoutRole(FoundField name, boolean authored, int count) {
    return authored
        ? name.as(CONTRIBUTOR, name.value())
        : name.as(CREATOR, name.value())
            .with(
                DetailKeys.GUESSED_FROM,
                count > 1 && !name.detail(DetailKeys.KIND).equals(DetailKeys.PERSON)
                    ? name.value()
                    : "");
  }

  private static FoundField byRole(FoundField name, Set<String> publishers) {
    String field = CONTRIBUTOR;
    if (hasRole(name, CREATOR_ROLES)) {
      field = CREATOR;
    } else if (hasRole(name, Set.of(ModsNames.CONFERENCE))) {
      field = SOURCE;
    } else if (hasRole(name, Set.of("fnd", "funder"))) {
      field = FUNDING;
    } else if (hasRole(name, GRANTOR_ROLES)) {
      field = FieldNames.DEGREE_GRANTOR;
    } else if (hasRole(name, PUBLISHER_ROLES)) {
      field =
          publishers.isEmpty() || publishers.contains(name.value())
              ? PUBLISHER
              : "mods.name.publisher";
    }
    return name.as(field, name.value());
  }

  private static boolean hasRole(FoundField name, Set<String> roles) {
    return name.details(DetailKeys.ROLE).stream()
        .anyMatch(role -> roles.contains(role.toLowerCase(Locale.ROOT)));
  }

  private void subject(SourceNode subject) {
    for (SourceNode part : subject.children()) {
      switch (part.name()) {
        case "topic", "occupation" -> keyword(part, subject);
        case "geographic", "temporal" ->
            out.add(COVERAGE, part.take(), part.lang().isEmpty() ? subject.lang() : part.lang());
        case "titleInfo" -> out.add(SUBJECT, ModsTitles.whole(part), subject.lang());
        default -> {}
      }
    }
    ModsNames.read(subject).forEach(name -> out.add(name.as(SUBJECT, name.value())));
  }

  private void keyword(SourceNode part, SourceNode subject) {
    SourceNode vocabulary =
        part.attribute("authority").isEmpty() && part.attribute("authorityURI").isEmpty()
            ? subject
            : part;
    SourceNode identified =
        part.attribute("valueURI").isEmpty() && subject.children().size() == 1 ? subject : part;
    if (!part.node().textWithMarkup().isBlank()) {
      out.add(
          part.takeField(SUBJECT, subject.lang())
              .with(DetailKeys.SCHEME, vocabulary.attribute("authority"))
              .with(DetailKeys.SCHEME_URI, vocabulary.attribute("authorityURI"))
              .with(DetailKeys.URL, identified.takeAttribute("valueURI")));
    }
  }

  /** Returns the scheme of a class that info:eu-repo can name, or an empty string. */
  private static String scheme(SourceNode node) {
    String uri = node.attribute("authorityURI");
    if (uri.startsWith(Classification.NAMESPACE)
        && uri.substring(Classification.NAMESPACE.length()).matches("[a-z][a-z0-9-]*")) {
      return uri.substring(Classification.NAMESPACE.length());
    }
    return Set.of("ddc", "udc", "lcc").contains(node.attribute("authority"))
        ? node.attribute("authority")
        : "";
  }

  private void classification(SourceNode node) {
    if (node.text().isEmpty() || scheme(node).isEmpty()) {
      keyword(node, node);
      return;
    }
    out.add(SUBJECT, Classification.of(scheme(node), node.take()).uri());
    if (!node.attribute("displayLabel").equalsIgnoreCase(scheme(node))) {
      out.add(SUBJECT, node.takeAttribute("displayLabel"), node.lang());
    }
  }

  private void genre(SourceNode genre) {
    Optional<CoarType> coar = CoarType.fromUri(genre.attribute("valueURI"));
    if (coar.isPresent()) {
      out.add(COAR_TYPE, genre.takeAttribute("valueURI"));
      if (genre.text().equalsIgnoreCase(coar.get().label())) {
        genre.take();
      }
    } else if (genre.text().isEmpty()) {
      out.add(TYPE, genre.attribute("valueURI").replaceFirst("(?s).*[#/]", ""), genre.lang());
    } else {
      genre.addTo(out, TYPE);
    }
  }

  private void other(SourceNode node) {
    switch (node.name()) {
      case "abstract", "tableOfContents", "note" -> ModsNotes.read(node, out);
      case "targetAudience" -> node.addTo(out, AUDIENCE);
      case "typeOfResource" -> node.addTo(out, GENERAL_TYPE);
      case "identifier" ->
          out.add(
              identifierField(node),
              node.attribute("invalid").equals("yes")
                  ? ""
                  : identifier(node.attribute("type"), node.take()));
      case "physicalDescription" -> node.children().forEach(this::physical);
      case "language" -> language(node);
      case "accessCondition" -> condition(node);

      case "extension" -> extension(node);
      default -> {}
    }
  }

  private static String identifierField(SourceNode node) {
    String type = node.attribute("type").toLowerCase(Locale.ROOT);
    if (type.contains("report") || type.equals("strn")) {
      return FieldNames.REPORT_NUMBER;
    }
    return switch (type.equals("doi") ? node.attribute("displayLabel") : "") {
      case ModsWriter.OWN_DOI -> FieldNames.OWN_DOI;
      case ModsWriter.PUBLISHER_DOI -> FieldNames.PUBLISHER_DOI;
      default -> IDENTIFIER;
    };
  }

  private void physical(SourceNode part) {
    if (CoarType.fromUri(part.attribute("valueURI")).isPresent()) {
      genre(part);
    } else if (part.name().equals("internetMediaType")
        || part.name().equals("extent")
        || (part.name().equals("form") && part.attribute("authority").isEmpty())) {
      part.addTo(out, FORMAT);
    }
  }

  private void language(SourceNode node) {
    String part = node.attribute("objectPart");
    node.at("languageTerm").stream()
        .min(Comparator.comparing(term -> !term.attribute("type").equals("code")))
        .ifPresent(
            term -> out.add(part.isEmpty() ? LANGUAGE : "mods.language." + part, term.take()));
  }

  private void condition(SourceNode node) {
    if (node.attribute("type").equalsIgnoreCase("embargo")) {
      node.addTo(out, EMBARGO_END);
      return;
    }
    String link = node.takeAttribute("href");
    String text = node.children().isEmpty() ? node.take() : "";
    if (node.attribute("type").equals(ModsWriter.USE)
        && !node.attribute("displayLabel").isEmpty()
        && text.equals(link)
        && !link.isEmpty()) {
      out.add(
          FoundField.of(LICENSE, node.takeAttribute("displayLabel")).with(DetailKeys.URL, link));
    } else {
      out.add(RIGHTS, AccessLevel.fromUri(node.attribute("type")).map(Term::uri).orElse(""))
          .add(RIGHTS, link)
          .add(RIGHTS, text.equals(link) ? "" : text, node.lang());
    }
  }

  // The Dutch extensions for grants and rights, DSpace's dates, and DataCite's funding as MyCoRe
  // has it.
  private void extension(SourceNode extension) {
    extension
        .at("grantAgreementList", "grantAgreement")
        .forEach(grant -> out.add(RELATION, grant.takeAttribute("code")));
    extension.at("dateAccessioned").forEach(date -> date.addTo(out, DEPOSIT_DATE));
    extension.at("dateAvailable").forEach(date -> date.addTo(out, FieldNames.AVAILABLE_DATE));
    extension.at("rights", "rights").forEach(rights -> rights.addTo(out, RIGHTS));
    extension
        .descendants()
        .filter(node -> node.name().equals("fundingReference"))
        .forEach(node -> FundingReference.read(node, out));
  }

  /** Returns an identifier as text that names its type, where its digits alone would not. */
  static String identifier(String type, String value) {
    String label = type.toLowerCase(Locale.ROOT);
    return LABELLED.contains(label) && !value.isEmpty() && Character.isDigit(value.charAt(0))
        ? label.replace("isi", "wos") + ":" + value
        : value;
  }
}
