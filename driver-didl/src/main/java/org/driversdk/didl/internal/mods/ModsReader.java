package org.driversdk.didl.internal.mods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.XmlNode;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/**
 * Reads a MODS record under the standard names. What has none keeps its own, after {@code mods.}
 */
public final class ModsReader {
  private static final Set<String> CREATOR_ROLES =
      Set.of("aut", "author", "cre", "creator", "dis", "dissertant", "inv", "inventor");
  private static final Set<String> PUBLISHER_ROLES =
      Set.of("pbl", "publisher", "dgg", "degree granting institution", "degree grantor");
  private static final Set<String> LABELLED =
      Set.of("doi", "hdl", "handle", "isbn", "issn", "eissn", "pmid", "arxiv");
  private static final List<String> DATES =
      List.of("dateIssued", "copyrightDate", "dateCreated", "dateOther");

  private final XmlNode root;
  private final FoundRecord.Builder out = FoundRecord.builder();

  private ModsReader(XmlNode root) {
    this.root = root;
  }

  /** Reads a {@code mods} element. */
  public static FoundRecord read(XmlNode mods) {
    return new ModsReader(mods).read();
  }

  private FoundRecord read() {
    root.children("titleInfo").stream()
        .sorted(Comparator.comparing(title -> !titleKind(title).isEmpty()))
        .forEach(this::title);
    List<String> publishers =
        root.at("originInfo", "publisher")
            .map(node -> node.text().strip())
            .filter(text -> !text.isEmpty())
            .toList();
    root.at("originInfo", "publisher").forEach(node -> add("publisher", node));
    ModsNames.read(root).stream()
        .sorted(
            Comparator.comparing(
                name ->
                    !hasRole(name, CREATOR_ROLES)
                        && !name.details("role").isEmpty()
                        && name.details("role").stream()
                            .noneMatch(
                                role ->
                                    ContributorRole.fromLabel(role)
                                        .equals(Optional.of(ContributorRole.SUPERVISOR)))))
        .forEach(name -> name(name, publishers));
    root.children("subject").forEach(this::subject);
    // Text straight after a class is read as its caption, so the classes come last.
    root.children("classification").stream()
        .sorted(Comparator.comparing(node -> isOwn(node) || isStandard(node)))
        .forEach(this::classification);
    dates();
    types();
    root.at("location", "url")
        .sorted(Comparator.comparing(url -> !url.attribute("usage").startsWith("primary")))
        .forEach(this::location);
    root.children().forEach(this::other);
    new ModsRelations(out).read(root);
    return out.build();
  }

  private static String titleKind(XmlNode info) {
    String type = info.attribute("type");
    return type.equals("alternative") || type.equals("translated")
        ? "." + type
        : type.isEmpty() && info.attribute("otherType").isEmpty() ? "" : ".other";
  }

  private void title(XmlNode info) {
    List<XmlNode> subtitles =
        info.children("subTitle").stream()
            .filter(part -> !part.textWithMarkup().isBlank())
            .toList();
    String parts = parts(info);
    out.add(
        "title" + titleKind(info),
        mainTitle(info) + (subtitles.isEmpty() ? parts : ""),
        lang(info.child("title"), info));
    for (int i = 0; i < subtitles.size(); i++) {
      XmlNode subtitle = subtitles.get(i);
      out.add(
          "title.subtitle",
          subtitle.textWithMarkup().strip() + (i == subtitles.size() - 1 ? parts : ""),
          lang(subtitle, info));
    }
  }

  private static @Nullable String lang(@Nullable XmlNode part, XmlNode whole) {
    return part == null || lang(part) == null ? lang(whole) : lang(part);
  }

  private static String mainTitle(XmlNode info) {
    String article = info.childText("nonSort");
    return article
        + (article.isEmpty() || article.endsWith("'") || article.endsWith("’") ? "" : " ")
        + markup(info, "title");
  }

  private static String parts(XmlNode info) {
    return info.children().stream()
        .filter(part -> part.name().startsWith("part") && part.hasText())
        .map(part -> ". " + part.text().strip())
        .collect(Collectors.joining());
  }

  /** Returns an element's first title as one text. */
  static String wholeTitle(XmlNode parent) {
    XmlNode info = parent.child("titleInfo");
    return info == null
        ? ""
        : (mainTitle(info)
                + (info.childText("subTitle").isEmpty() ? "" : ":" + markup(info, "subTitle"))
                + parts(info))
            .strip();
  }

  private static String markup(XmlNode parent, String name) {
    XmlNode child = parent.child(name);
    return child == null ? "" : child.textWithMarkup().strip();
  }

  private void name(FoundField name, List<String> publishers) {
    if (name.details("role").isEmpty() || hasRole(name, CREATOR_ROLES)) {
      out.add(name.as("creator", name.value()));
    } else if (hasRole(name, Set.of("fnd", "funder"))) {
      out.add("relation.funding", name.value());
    } else if (!hasRole(name, PUBLISHER_ROLES)) {
      out.add(name.as("contributor", name.value()));
    } else if (!publishers.contains(name.value())) {
      out.add(publishers.isEmpty() ? "publisher" : "mods.name.publisher", name.value());
    }
  }

  private static boolean hasRole(FoundField name, Set<String> roles) {
    return name.details("role").stream()
        .anyMatch(role -> roles.contains(role.toLowerCase(Locale.ROOT)));
  }

  private void subject(XmlNode subject) {
    for (XmlNode part : subject.children()) {
      String lang = lang(part) == null ? lang(subject) : lang(part);
      switch (part.name()) {
        case "topic", "occupation" -> out.add("subject", part.text().strip(), lang);
        case "geographic", "temporal" -> out.add("coverage", part.text().strip(), lang);
        case "titleInfo" -> out.add("subject", mainTitle(part), lang);
        case "name" -> {}
        default -> out.add("mods.subject." + part.name(), allText(part));
      }
    }
    ModsNames.read(subject).forEach(name -> out.add("subject", name.value()));
  }

  private static boolean isOwn(XmlNode node) {
    return node.attribute("authorityURI")
            .equals(Classification.NAMESPACE + node.attribute("authority"))
        && node.attribute("authority").matches("[a-z][a-z0-9-]*");
  }

  private static boolean isStandard(XmlNode node) {
    return Set.of("ddc", "udc", "lcc").contains(node.attribute("authority"));
  }

  private void classification(XmlNode node) {
    String scheme = node.attribute("authority");
    boolean own = isOwn(node);
    if (!node.text().isBlank() && (own || isStandard(node))) {
      out.add("subject", Classification.of(scheme, node.text()).uri())
          .add("subject", own ? node.attribute("displayLabel") : "", lang(node));
    } else {

      add("subject", node);
    }
  }

  private void dates() {
    List<XmlNode> dates = new ArrayList<>();
    for (XmlNode origin : root.children("originInfo")) {
      boolean digitized =
          (origin.attribute("eventType") + origin.attribute("displayLabel"))
              .toLowerCase(Locale.ROOT)
              .matches("(?s).*(?:digiti[sz]|capture).*");
      for (XmlNode date : origin.children()) {
        if (date.name().startsWith("date")
            && (date.attribute("type") + origin.attribute("eventType"))
                .toLowerCase(Locale.ROOT)
                .contains("embargo")) {
          add(
              date.attribute("point").equals("start")
                      || date.attribute("type").toLowerCase(Locale.ROOT).contains("start")
                  ? "date.embargoStart"
                  : "date.embargoEnd",
              date);
        } else if (date.hasText()
            && (date.attribute("keyDate").equals("yes")
                || (DATES.contains(date.name()) && !digitized))) {
          dates.add(date);
        }
      }
    }
    dates.stream()
        .min(
            Comparator.comparing((XmlNode date) -> !date.attribute("keyDate").equals("yes"))
                .thenComparing(
                    date ->
                        DATES.contains(date.name()) ? DATES.indexOf(date.name()) : DATES.size()))
        .ifPresent(date -> add("date", date));
  }

  private void types() {
    for (XmlNode genre : root.children(root.child("genre") == null ? "typeOfResource" : "genre")) {
      String uri = genre.attribute("valueURI");
      if (CoarType.fromUri(uri).isPresent()) {
        out.add("type.coar", uri);
      } else {
        out.add(
            "type",
            genre.hasText()
                ? genre.text().strip()
                : uri.substring(Math.max(uri.lastIndexOf('#'), uri.lastIndexOf('/')) + 1),
            lang(genre));
      }
    }
  }

  // A link has no attribute for a file's media type or access, so these are words of its note.
  private void location(XmlNode node) {
    String url = node.text().strip();
    if (node.attribute("access").equals("preview")) {
      return;
    }
    if (!node.attribute("access").equals("raw object")
        || !Syntax.isAbsoluteUri(url.replace(" ", "%20"))) {
      out.add("identifier", url);
      return;
    }
    List<String> words = List.of(node.attribute("note").split(" ", 0));
    List<XmlNode> declared = root.at("physicalDescription", "internetMediaType").limit(2).toList();
    ObjectFile.Builder file =
        ObjectFile.builder(
            url,
            words.stream()
                .findFirst()
                .flatMap(MediaType::fromName)
                .or(() -> Syntax.mediaTypeOfUrl(url))
                .or(
                    () ->
                        declared.size() == 1
                            ? MediaType.fromName(declared.get(0).text())
                            : Optional.empty())
                .orElse(MediaType.BINARY));
    for (String word : words) {
      (words.equals(List.of("free")) ? Optional.of(AccessLevel.OPEN) : AccessLevel.fromUri(word))
          .ifPresent(file::accessLevel);
      W3cDate.tryParse(word.replace(Term.EMBARGO_END, ""))
          .filter(day -> word.startsWith(Term.EMBARGO_END))
          .flatMap(W3cDate::toLocalDate)
          .ifPresent(file::embargoEnd);
    }
    out.file(file.build());
  }

  private void other(XmlNode node) {
    switch (node.name()) {
      case "abstract", "tableOfContents" -> add("description", node);
      case "targetAudience" -> add("audience", node);
      case "identifier" -> out.add("identifier", identifier(node));
      case "physicalDescription" ->
          node.children()
              .forEach(
                  part ->
                      add(
                          part.name().equals("internetMediaType") || part.name().equals("extent")
                              ? "format"
                              : "mods.physicalDescription." + part.name(),
                          part));
      case "language" ->
          node.children("languageTerm").stream()
              .min(Comparator.comparing(term -> !term.attribute("type").equals("code")))
              .ifPresent(
                  term ->
                      out.add(
                          node.attribute("objectPart").isEmpty()
                              ? "language"
                              : "mods.language." + node.attribute("objectPart"),
                          term.text().strip()));
      case "accessCondition" ->
          out.add("rights", AccessLevel.fromUri(node.attribute("type")).map(Term::uri).orElse(""))
              .add("rights", node.attribute(ModsWriter.XLINK, "href"))
              .add(
                  "rights",
                  node.text().strip().equals(node.attribute(ModsWriter.XLINK, "href"))
                      ? ""
                      : node.text().strip(),
                  lang(node));
      case "note" -> note(node);
      case "extension" ->
          node.at("grantAgreementList", "grantAgreement")
              .forEach(grant -> out.add("relation", grant.attribute("code")));
      default -> {}
    }
  }

  private void note(XmlNode note) {
    String type = note.attribute("type");
    add(
        PublicationVersion.fromUri(note.text().strip()).isPresent()
            ? "type.version"
            : type.equals("funder")
                ? "relation.funding"
                : type.equals("thesis") ? "description" : "mods.note",
        note);
  }

  static String identifier(XmlNode node) {
    String value = node.attribute("invalid").equals("yes") ? "" : node.text().strip();
    String type = node.attribute("type").toLowerCase(Locale.ROOT);
    return LABELLED.contains(type) && !value.isEmpty() && Character.isDigit(value.charAt(0))
        ? type + ":" + value
        : value;
  }

  private void add(String name, XmlNode node) {
    out.add(name, node.textWithMarkup().strip(), lang(node));
  }

  private static String allText(XmlNode node) {
    return node.descendants()
        .map(inner -> inner.text().strip())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  static @Nullable String lang(XmlNode node) {
    String lang = node.attribute(XMLConstants.XML_NS_URI, "lang");
    return !lang.isEmpty()
        ? lang
        : node.attribute("lang").isEmpty() ? null : node.attribute("lang");
  }
}
