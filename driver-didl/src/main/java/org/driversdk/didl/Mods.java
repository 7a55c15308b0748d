package org.driversdk.didl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Identifier;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.Text;
import org.driversdk.model.XmlContent;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.vocab.Classification;

/**
 * A MODS record, read as far as Dublin Core needs it. Dutch repositories mostly carry nothing else.
 */
public final class Mods {
  /** The namespace of MODS 3. */
  public static final String NAMESPACE = "http://www.loc.gov/mods/v3";

  private static final Set<String> CREATOR_ROLES =
      Set.of("aut", "author", "cre", "creator", "dis", "dissertant", "inv", "inventor");
  private static final Set<String> PUBLISHER_ROLES =
      Set.of("pbl", "publisher", "dgg", "degree granting institution", "degree grantor");
  private static final Set<String> SUPERVISOR_ROLES =
      Set.of("ths", "thesis advisor", "dgs", "degree supervisor");

  private final XmlNode root;
  private final List<Name> names;

  private Mods(XmlNode root) {
    this.root = root;
    this.names = ModsNames.read(root);
  }

  /**
   * Reads a {@code mods} element, or the first in a collection.
   *
   * @throws IllegalArgumentException if the XML is not in the MODS namespace
   */
  public static Mods of(XmlContent xml) {
    if (!xml.namespace().equals(NAMESPACE)) {
      throw new IllegalArgumentException("not MODS: " + xml.namespace());
    }
    XmlNode root = XmlFragment.from(xml).root();
    return new Mods(Objects.requireNonNullElse(root.child("mods"), root));
  }

  /** Returns every name, with its roles, affiliations and author identifiers. */
  public List<Name> names() {
    return names;
  }

  /**
   * Returns the record as Dublin Core, not normalized. A name's DAI, which oai_dc cannot attach to
   * it, becomes a relation.
   */
  public DublinCore toDublinCore() {
    List<DcField> fields = new ArrayList<>();
    BiConsumer<DcElement, Stream<Text>> add =
        (element, texts) ->
            texts
                .filter(text -> !text.value().isEmpty())
                .distinct()
                .forEach(text -> fields.add(new DcField(element, text)));
    add.accept(
        DcElement.TITLE,
        root.children("titleInfo").stream()
            .sorted(Comparator.comparing(title -> !title.attribute("type").isEmpty()))
            .map(title -> text(title, title(title))));
    add.accept(DcElement.CREATOR, names.stream().filter(Mods::isCreator).map(Mods::written));
    add.accept(
        DcElement.SUBJECT,
        Stream.concat(at("subject", "topic"), at("classification")).map(Mods::subject));
    add.accept(DcElement.DESCRIPTION, texts("abstract"));
    List<Text> publishers =
        texts("originInfo", "publisher").filter(text -> !text.value().isEmpty()).toList();
    add.accept(
        DcElement.PUBLISHER,
        publishers.isEmpty()
            ? names.stream().filter(name -> hasRole(name, PUBLISHER_ROLES)).map(Mods::written)
            : publishers.stream());
    add.accept(
        DcElement.CONTRIBUTOR,
        names.stream()
            .filter(name -> !isCreator(name) && !hasRole(name, PUBLISHER_ROLES))
            .sorted(Comparator.comparing(name -> !hasRole(name, SUPERVISOR_ROLES)))
            .map(Mods::written));
    add.accept(
        DcElement.DATE,
        Stream.of("dateIssued", "copyrightDate", "dateCreated", "dateOther")
            .flatMap(name -> texts("originInfo", name))
            .filter(text -> !text.value().isEmpty())
            .limit(1));
    add.accept(
        DcElement.TYPE,
        at("genre").findAny().isPresent() ? texts("genre") : texts("typeOfResource"));
    add.accept(DcElement.FORMAT, texts("physicalDescription", "internetMediaType"));
    add.accept(
        DcElement.IDENTIFIER,
        Stream.concat(
            texts("location", "url"),
            at("identifier")
                .filter(node -> !node.attribute("invalid").equals("yes"))
                .map(Mods::identifier)));
    add.accept(
        DcElement.SOURCE,
        at("relatedItem")
            .filter(item -> item.attribute("type").equals("host"))
            .map(Mods::citation));
    add.accept(
        DcElement.LANGUAGE,
        at("language")
            .flatMap(
                language ->
                    language.children("languageTerm").stream()
                        .sorted(
                            Comparator.comparing(term -> !term.attribute("type").equals("code")))
                        .limit(1))
            .map(term -> Text.of(term.text().strip())));
    Stream<String> grants =
        at("extension", "grantAgreementList", "grantAgreement")
            .map(grant -> grant.attribute("code"));
    add.accept(
        DcElement.RELATION,
        Stream.concat(
                grants,
                names.stream().flatMap(name -> name.identifiers().stream()).map(AuthorId::uri))
            .map(Text::of));
    add.accept(
        DcElement.COVERAGE,
        Stream.concat(texts("subject", "geographic"), texts("subject", "temporal")));
    add.accept(
        DcElement.RIGHTS,
        at("accessCondition")
            .flatMap(
                condition ->
                    Stream.of(
                        Text.of(condition.attribute("http://www.w3.org/1999/xlink", "href")),
                        text(condition, condition.text()))));
    return DublinCore.of(fields);
  }

  private static boolean isCreator(Name name) {
    return name.roles().isEmpty() || hasRole(name, CREATOR_ROLES);
  }

  private static boolean hasRole(Name name, Set<String> roles) {
    return name.roles().stream().anyMatch(role -> roles.contains(role.toLowerCase(Locale.ROOT)));
  }

  private static Text written(Name name) {
    return Text.of(name.format(NameStyle.FAMILY_GIVEN));
  }

  private static String title(XmlNode info) {
    String article = info.childText("nonSort");
    String main =
        article
            + (article.isEmpty() || article.endsWith("'") || article.endsWith("’") ? "" : " ")
            + info.childText("title");
    return info.childText("subTitle").isEmpty() ? main : main + ":" + info.childText("subTitle");
  }

  private static Text subject(XmlNode node) {
    boolean coded =
        node.name().equals("classification")
            && Set.of("ddc", "udc", "lcc").contains(node.attribute("authority"))
            && !node.text().isBlank();
    return coded
        ? Text.of(Classification.of(node.attribute("authority"), node.text()).uri())
        : text(node, node.text());
  }

  private static Text identifier(XmlNode node) {
    String value = node.text().strip();
    String type = node.attribute("type").toLowerCase(Locale.ROOT);
    return Text.of(
        Set.of("doi", "hdl", "handle", "isbn", "issn").contains(type)
                && value.matches("(?s)[0-9].*")
            ? type + ":" + value
            : value);
  }

  private static Text citation(XmlNode host) {
    String title = host.children("titleInfo").stream().map(Mods::title).findFirst().orElse("");
    if (title.isBlank()) {
      return Text.of("");
    }
    Citation citation =
        Citation.of(title).withVolume(detail(host, "volume")).withIssue(detail(host, "issue"));
    String pages =
        host.at("part", "extent")
            .map(
                extent ->
                    Stream.of(extent.childText("start"), extent.childText("end"))
                        .filter(page -> !page.isEmpty())
                        .collect(Collectors.joining("-")))
            .findFirst()
            .orElse("");
    Optional<Identifier> issn =
        host.children("identifier").stream()
            .flatMap(node -> Identifier.tryParse(identifier(node).value()).stream())
            .filter(found -> found.scheme() == Identifier.Scheme.ISSN)
            .findFirst();
    return Text.of(
        issn.map(found -> citation.withIssn(found.value()))
            .orElse(citation)
            .withPages(pages)
            .toString());
  }

  private static String detail(XmlNode host, String type) {
    return host.at("part", "detail")
        .filter(detail -> detail.attribute("type").equals(type))
        .map(detail -> detail.childText("number"))
        .findFirst()
        .orElse("");
  }

  private Stream<Text> texts(String... path) {
    return at(path).map(node -> text(node, node.text()));
  }

  private Stream<XmlNode> at(String... path) {
    return root.at(path);
  }

  private static Text text(XmlNode node, String value) {
    String lang = node.attribute(XMLConstants.XML_NS_URI, "lang");
    return Text.of(value.strip(), lang.isEmpty() ? node.attribute("lang") : lang);
  }
}
