package org.driversdk.rioxx.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Stream.concat;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.validate.Level;
import org.driversdk.validate.Rule;
import org.driversdk.validate.RuleSet;
import org.driversdk.validate.RuleSetProvider;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;

/** The rules of RIOXX 3, by its text. They are also a service. */
public final class RioxxRules implements RuleSetProvider {
  private static final Set<String> DC =
      Set.of(
          "title",
          "identifier",
          "language",
          "type",
          "source",
          "relation",
          "description",
          "subject",
          "coverage");
  private static final Set<String> TERMS =
      Set.of(
          "creator",
          "contributor",
          "publisher",
          "ext_relation",
          "grant",
          "project",
          "publication_date",
          "record_public_release_date");
  private static final List<String> NAMES = List.of("creator", "contributor", "publisher");
  private static final List<String> DATES =
      List.of("dateAccepted", "publication_date", "record_public_release_date");
  private static final Set<PublicationType> IN_A_CONTAINER =
      EnumSet.of(PublicationType.ARTICLE, PublicationType.BOOK_PART);
  private static final Map<String, Predicate<String>> FILE_ATTRIBUTES =
      new TreeMap<>(
          Map.of(
              "type", text -> MediaType.fromName(text).isPresent(),
              "coar_type", text -> CoarType.fromUri(text).isPresent(),
              "coar_version", text -> CoarVersion.fromUri(text).isPresent(),
              "access_rights", text -> AccessLevel.fromCoarUri(text).isPresent(),
              "license_ref", RioxxRules::isUrl,
              "deposit_date", RioxxRules::isDate,
              "resource_exposed_date", RioxxRules::isDate));

  /** Makes the provider. */
  public RioxxRules() {}

  @Override
  public RuleSet ruleSet() {
    RuleSet.Builder set =
        RuleSet.builder("rioxx", "RIOXX 3.0")
            .include(RuleSet.protocol())
            .format(new Unfinished(), new RioxxReader())
            .rule(
                Rule.ofRepository(
                    "rioxx.format",
                    Level.MANDATORY,
                    "Offer the format rioxx, with the namespace of version 3.0.",
                    repository ->
                        repository.formats().stream()
                                .anyMatch(
                                    format ->
                                        format.prefix().equals("rioxx")
                                            && format.namespace().equals(RioxxFormat.NAMESPACE))
                            ? List.of()
                            : List.of("")))
            .checklist(
                "Every file that the repository holds has a dc:relation with rel=\"item\".",
                "dc:identifier leads to the landing page, best without a redirection.",
                "dc:source is given wherever a journal or a book with a number has the work.",
                "A file under embargo answers with the HTTP status 451.");
    mandatory().forEach(set::rule);
    recommended().forEach(set::rule);
    return set.build();
  }

  private static Stream<Rule> mandatory() {
    return Stream.of(
        must(
            "namespaces",
            "Give the root, and each element in it, the namespace of version 3.0.",
            RioxxRules::wrongNamespaces),
        must(
            "title",
            "Give exactly one dc:title.",
            root -> concat(absent(root, "title"), repeated(root, "title"))),
        must(
            "creator",
            "Give a rioxxterms:creator.",
            root -> root.children("creator").isEmpty() ? Stream.of("") : Stream.empty()),
        must(
            "names",
            "Give each creator, contributor and publisher one rioxxterms:name, and write each rioxxterms:id as an HTTP URI.",
            root ->
                NAMES.stream()
                    .flatMap(root::at)
                    .filter(name -> !name.namespace().equals(Namespaces.DC))
                    .flatMap(
                        name ->
                            concat(
                                absent(name, "name"),
                                concat(
                                    repeated(name, "name"),
                                    wrong(name, "id", RioxxRules::isUrl))))),
        must(
            "identifier",
            "Give exactly one dc:identifier, which is the HTTP URI of the landing page.",
            root ->
                concat(
                    each(root, "identifier", url -> isUrl(url) && !Syntax.isFileUrl(url)),
                    repeated(root, "identifier"))),
        must(
            "language",
            "Give each language as a code of ISO 639-3 or 639-1, such as eng, en or en-GB.",
            root ->
                each(
                    root,
                    "language",
                    tag ->
                        Syntax.isLanguageTag(tag)
                            && isLanguage(tag.split("-", 2)[0].toLowerCase(Locale.ROOT)))),
        must(
            "type",
            "Give each type as a URI of COAR.",
            root -> each(root, "type", uri -> CoarType.fromUri(uri).isPresent())),
        must(
            "source",
            "Give at most one dc:source, which is an ISSN or an ISBN with 13 digits.",
            root ->
                concat(
                    wrong(root, "source", number -> RioxxReader.container(number).isPresent()),
                    repeated(root, "source"))),
        must(
            "dates",
            "Give each date at most once, as W3CDTF.",
            root ->
                DATES.stream()
                    .flatMap(
                        date ->
                            concat(wrong(root, date, RioxxRules::isDate), repeated(root, date)))),
        must(
            "relation",
            "Write each dc:relation as an HTTP URI, with the rel item or cite-as.",
            root -> failing(root, "relation", RioxxRules::isLink)),
        must(
            "ext-relation",
            "Write each rioxxterms:ext_relation as an HTTP URI, with the rel item or cite-as, and with a coar_type.",
            root ->
                failing(
                    root,
                    "ext_relation",
                    link ->
                        isLink(link)
                            && CoarType.fromUri(link.attribute("coar_type").strip()).isPresent())),
        must(
            "grant",
            "Give each grant its ID, and a funder_name or a funder_id, which is an HTTP URI.",
            root -> failing(root, "grant", RioxxRules::isGrant)));
  }

  private static Stream<Rule> recommended() {
    return Stream.of(
        should(
            "elements",
            "Use only the elements of version 3.0.",
            root ->
                root.children().stream()
                    .filter(child -> !isKnown(child))
                    .map(XmlNode::qualifiedName)),
        should(
            "first-author",
            "Mark the first creator, and no other, with first-named-author=\"true\".",
            root ->
                failing(
                    root,
                    "creator",
                    name ->
                        name.attribute("first-named-author").strip().equals("true")
                            == (name == root.child("creator")))),
        should(
            "container",
            "Give an article or a part of a book its dc:source.",
            root ->
                root.at("type")
                        .flatMap(type -> CoarType.fromUri(text(type)).stream())
                        .anyMatch(type -> IN_A_CONTAINER.contains(type.publicationType()))
                    ? absent(root, "source")
                    : Stream.empty()),
        should(
            "cite-as",
            "Give the repository's persistent identifier as a dc:relation with rel=\"cite-as\".",
            root ->
                root.at("relation").anyMatch(link -> rel(link).equals("cite-as"))
                    ? Stream.empty()
                    : Stream.of("")),
        should(
            "file",
            "Give each file its type, coar_type, coar_version, access_rights, license_ref and deposit_date, and its resource_exposed_date once that is known.",
            root ->
                root.at("relation")
                    .filter(link -> rel(link).equals("item"))
                    .flatMap(RioxxRules::lackingAttributes)),
        should(
            "attributes",
            "Write the attributes of a relation as a media type, as URIs of COAR, as an HTTP URI and as W3CDTF.",
            root ->
                concat(root.at("relation"), root.at("ext_relation"))
                    .flatMap(link -> link.attributes().stream())
                    .filter(
                        one ->
                            !FILE_ATTRIBUTES
                                .getOrDefault(one.name(), any -> true)
                                .test(one.value().strip()))
                    .map(one -> one.name() + "=" + one.value())),
        should(
            "description",
            "Give a description, without markup.",
            root -> each(root, "description", text -> !Syntax.hasMarkup(text))),
        should("subject", "Give a subject.", root -> absent(root, "subject")),
        should(
            "date-accepted", "Give the date of acceptance.", root -> absent(root, "dateAccepted")),
        should(
            "publisher",
            "Give a rioxxterms:publisher.",
            root ->
                root.at("publisher", "name").findAny().isPresent()
                    ? Stream.empty()
                    : Stream.of("")));
  }

  private static Rule must(String id, String requirement, Function<XmlNode, Stream<String>> check) {
    return rule(id, Level.MANDATORY, requirement, check);
  }

  private static Rule should(
      String id, String requirement, Function<XmlNode, Stream<String>> check) {
    return rule(id, Level.RECOMMENDED, requirement, check);
  }

  private static Rule rule(
      String id, Level level, String requirement, Function<XmlNode, Stream<String>> check) {
    return Rule.ofRecord(
        "rioxx." + id,
        level,
        requirement,
        record -> check.apply(record.metadata().orElseThrow().root()).toList());
  }

  private static String text(XmlNode node) {
    return node.textWithMarkup().strip();
  }

  private static Stream<String> absent(XmlNode parent, String name) {
    return parent.at(name).allMatch(node -> text(node).isEmpty()) ? Stream.of("") : Stream.empty();
  }

  private static Stream<String> repeated(XmlNode parent, String name) {
    return parent.at(name).skip(1).map(RioxxRules::text);
  }

  private static Stream<String> wrong(XmlNode parent, String name, Predicate<String> valid) {
    return parent.at(name).map(RioxxRules::text).filter(valid.negate());
  }

  private static Stream<String> each(XmlNode parent, String name, Predicate<String> valid) {
    return concat(absent(parent, name), wrong(parent, name, valid)).distinct();
  }

  private static Stream<String> failing(XmlNode parent, String name, Predicate<XmlNode> valid) {
    return parent
        .at(name)
        .filter(valid.negate())
        .map(node -> text(requireNonNullElse(node.child("name"), node)));
  }

  private static Stream<String> wrongNamespaces(XmlNode root) {
    Stream<XmlNode> children =
        root.children().stream()
            .filter(
                child ->
                    (DC.contains(child.name())
                            || TERMS.contains(child.name())
                            || DATES.contains(child.name()))
                        && !isKnown(child)
                        && !child.is(Namespaces.DC, "publisher"));
    Stream<XmlNode> parts =
        NAMES.stream()
            .flatMap(root::at)
            .flatMap(name -> name.children().stream())
            .filter(part -> !isTerm(part));
    return concat(
            Stream.of(root).filter(node -> !node.is(RioxxFormat.NAMESPACE, "rioxx")),
            concat(children, parts))
        .map(node -> node.qualifiedName() + " in \"" + node.namespace() + '"');
  }

  private static boolean isKnown(XmlNode child) {
    return (child.namespace().equals(Namespaces.DC) && DC.contains(child.name()))
        || child.is(Namespaces.DCTERMS, "dateAccepted")
        || (isTerm(child) && TERMS.contains(child.name()));
  }

  private static boolean isTerm(XmlNode node) {
    return node.namespace().equals(RioxxFormat.TERMS)
        || node.namespace().equals(RioxxFormat.SCHEMA_TERMS);
  }

  private static boolean isUrl(String text) {
    return Syntax.isWebUrl(text) && text.indexOf('"') < 0;
  }

  private static boolean isLanguage(String code) {
    return Language.fromCode(code)
        .filter(known -> code.length() == 2 || known.code().equals(code))
        .isPresent();
  }

  private static boolean isDate(String text) {
    return W3cDate.tryParse(text).isPresent() || Syntax.time(text).isPresent();
  }

  private static String rel(XmlNode link) {
    return link.attribute("rel").strip();
  }

  private static boolean isLink(XmlNode link) {
    return isUrl(text(link)) && (rel(link).equals("item") || rel(link).equals("cite-as"));
  }

  private static boolean isGrant(XmlNode grant) {
    String id = grant.attribute("funder_id").strip();
    return !text(grant).isEmpty()
        && (id.isEmpty() ? !grant.attribute("funder_name").isBlank() : isUrl(id));
  }

  private static Stream<String> lackingAttributes(XmlNode file) {
    boolean locked =
        AccessLevel.fromCoarUri(file.attribute("access_rights").strip())
            .filter(level -> level == AccessLevel.RESTRICTED || level == AccessLevel.CLOSED)
            .isPresent();
    return FILE_ATTRIBUTES.keySet().stream()
        .filter(
            name ->
                file.attribute(name).isBlank() && !(locked && name.equals("resource_exposed_date")))
        .map(name -> "no " + name + ": " + text(file));
  }

  /** Writes values that are not ready too, so that the rules can say what they lack. */
  private static final class Unfinished implements RecordFormat {
    @Override
    public FormatInfo info() {
      return RioxxFormat.INFO;
    }

    @Override
    public Optional<XmlFragment> write(PublicationValues values, OaiHeader header) {
      return Optional.of(RioxxWriter.toXml(values, RioxxFormat.page(values), RioxxFormat.TERMS));
    }
  }
}
