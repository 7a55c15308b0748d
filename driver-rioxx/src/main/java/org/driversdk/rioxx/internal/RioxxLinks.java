package org.driversdk.rioxx.internal;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.format.Tags;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.RelationType;
import org.driversdk.vocab.Term;

/** Writes a record's page, the files that the repository holds, and what others hold. */
final class RioxxLinks {
  private static final Set<RelationType> OTHER_VERSIONS =
      EnumSet.of(
          RelationType.IS_VERSION_OF,
          RelationType.HAS_VERSION,
          RelationType.IS_NEW_VERSION_OF,
          RelationType.IS_PREVIOUS_VERSION_OF,
          RelationType.IS_IDENTICAL_TO,
          RelationType.IS_VARIANT_FORM_OF,
          RelationType.IS_ORIGINAL_FORM_OF);
  static final String DATASET_LINK = Term.NAMESPACE + "dataset/";
  static final CoarType DATASET = CoarType.of("c_ddb1");
  static final Map<FileRole, CoarType> SIDE_FILES =
      Map.of(
          FileRole.DATASET,
          DATASET,
          FileRole.SOFTWARE,
          CoarType.of("c_5ce6"),
          FileRole.SLIDES,
          CoarType.of("R60J-J5BD"),
          FileRole.OTHER,
          CoarType.of("c_1843"));

  private final Tags out;
  private final Account account;
  private final PublicationValues values;
  private final String ownType;

  RioxxLinks(Tags out, Account account) {
    this.out = out;
    this.account = account;
    values = account.values();
    ownType = values.coarType().map(CoarType::uri).orElse("");
  }

  void write(Optional<Identifier> page) {
    page.ifPresent(id -> out.leaf("dc:identifier", take(id)));
    values.ownIdentifier().ifPresent(id -> out.leaf("dc:relation", take(id), "rel", "cite-as"));
    account
        .take(ValueKind.FILE, file -> Syntax.isWebUrl(file.url().orElse("")))
        .forEach(this::file);
    values
        .publisherDoi()
        .ifPresent(doi -> external(take(doi), ownType, CoarVersion.VERSION_OF_RECORD.uri()));
    account
        .take(ValueKind.IDENTIFIER, id -> !page.equals(Optional.of(id)) && isInAnArchive(id))
        .forEach(id -> external(id.toString(), ownType, ""));
    account.take(ValueKind.RELATION, this::writes);
  }

  static boolean isInAnArchive(Identifier id) {
    return id.scheme() == Identifier.Scheme.URL
        && (id.arxivId().isPresent() || id.pubMedId().isPresent());
  }

  private String take(Identifier id) {
    account.take(ValueKind.IDENTIFIER, id::equals);
    return id.isUrl()
        ? id.toString()
        : account.spell(ValueKind.IDENTIFIER, id, id.toUrl().orElseThrow());
  }

  // RIOXX has access, licence and version only on files, so the deciding one carries the work's.
  private void file(ObjectFile file) {
    boolean deciding = values.decidingFile().equals(Optional.of(file));
    Optional<AccessLevel> access = values.accessLevel(file);
    account.take(DetailKind.FILE_ACCESS, file);
    account.take(ValueKind.MEDIA_TYPE, file.mediaType()::equals);
    String version =
        account.take(DetailKind.FILE_VERSION, file).stream()
            .findFirst()
            .map(own -> CoarVersion.of(own).uri())
            .orElse("");
    String license =
        account.take(DetailKind.FILE_LICENSE, file, own -> own.url().isPresent()).stream()
            .findFirst()
            .flatMap(License::url)
            .orElse("");
    String exposed =
        account.takeText(
            file.embargoEnd().isPresent()
                ? DetailKind.FILE_EMBARGO_END
                : DetailKind.FILE_OPEN_SINCE,
            file);
    if (deciding) {
      version = account.takeText(ValueKind.VERSION);
      license =
          account.take(ValueKind.LICENSE, own -> own.url().isPresent()).stream()
              .findFirst()
              .flatMap(License::url)
              .orElse("");
    }
    if (deciding && access.isPresent() && access.equals(values.accessLevel())) {
      account.spell(
          ValueKind.ACCESS,
          account.takeFirst(ValueKind.ACCESS).orElseThrow(),
          access.get().coarUri());
      String ofWork =
          account.takeText(
              values.embargoEnd().isPresent() ? ValueKind.EMBARGO_END : ValueKind.OPEN_SINCE);
      exposed = ofWork.isEmpty() ? exposed : ofWork;
    }
    out.leaf(
        "dc:relation",
        file.url().orElseThrow(),
        "rel",
        "item",
        "type",
        file.mediaType().toString(),
        "coar_type",
        deciding ? ownType : type(file),
        "coar_version",
        version,
        "deposit_date",
        account.takeText(DetailKind.FILE_DEPOSIT_DATE, file),
        "resource_exposed_date",
        exposed,
        "access_rights",
        access.map(AccessLevel::coarUri).orElse(""),
        "license_ref",
        license);
  }

  // A file without a label is not known to be the work, unless it decides.
  private String type(ObjectFile file) {
    return file.role().equals(Optional.of(FileRole.FULL_TEXT))
        ? ownType
        : file.role().map(SIDE_FILES::get).map(CoarType::uri).orElse("");
  }

  /** Writes a relation that has a URL, if the type of its target is known. RIOXX demands that. */
  private boolean writes(Relation relation) {
    String text = relation.toString();
    boolean data = relation.isOpenAireLink() && text.startsWith(DATASET_LINK);
    if (!data && relation.type().filter(OTHER_VERSIONS::contains).isEmpty()) {
      return false;
    }
    String target =
        data
            ? text.substring(DATASET_LINK.length())
                .replaceFirst("^(doi|hdl)/", "$1:")
                .replaceFirst("^\\w+/", "")
            : text;
    Optional<String> url = Identifier.tryParse(target).flatMap(Identifier::toUrl);
    url.filter(link -> !values.publisherDoi().map(Identifier::toString).equals(url))
        .ifPresent(link -> external(link, data ? DATASET.uri() : ownType, ""));
    return url.isPresent();
  }

  private void external(String url, String type, String version) {
    out.leaf(
        "rioxxterms:ext_relation",
        url,
        "rel",
        Syntax.isFileUrl(url) ? "item" : "cite-as",
        "coar_type",
        type,
        "coar_version",
        version);
  }
}
