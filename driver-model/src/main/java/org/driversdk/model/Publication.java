package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.jspecify.annotations.Nullable;

/**
 * A typed record that meets the guidelines' mandatory rules: it has a title, a creator, a date, a
 * type and a URL, and no value is blank or holds markup.
 */
public final class Publication extends PublicationValues {
  private Publication(PublicationParts parts) {
    super(parts);
  }

  /** Starts an empty publication. */
  public static Builder builder() {
    return new Builder(new PublicationParts());
  }

  /** Returns the publication date. */
  public W3cDate date() {
    return requireNonNull(parts.date);
  }

  /** Returns the publication type. */
  public PublicationType type() {
    return requireNonNull(parts.type);
  }

  /**
   * Collects the values of a publication. Repeatable elements keep the order in which they are
   * added.
   */
  public static final class Builder {

    private PublicationParts current;
    private boolean shared;
    private final @Nullable LocalDate inheritedDay;

    // What a copy began with gives way to an edit, where a value that was just set would not.
    private boolean citationIsInherited;
    private boolean embargoIsInherited;

    Builder(PublicationParts parts) {
      citationIsInherited = parts.citation != null;
      embargoIsInherited = parts.embargoEnd != null;
      inheritedDay = parts.day;
      current = parts;
    }

    // Most builders make one value, so the parts are copied only if they are edited afterwards.
    private PublicationParts share() {
      PublicationParts own = parts();
      shared = true;
      return own;
    }

    private PublicationParts parts() {
      if (shared) {
        current = current.copy();
        current.day = inheritedDay;
        shared = false;
      }
      return current;
    }

    /** Adds a title. */
    public Builder title(String title) {
      requireNonNull(title, "title");
      return title(Text.of(title));
    }

    /** Adds a title with its language. */
    public Builder title(Text title) {
      requireNonNull(title, "title");
      return title(Title.Kind.MAIN, title);
    }

    /** Adds a title of any kind. A subtitle belongs to the title before it. */
    public Builder title(Title.Kind kind, Text title) {
      requireNonNull(kind, "kind");
      requireNonNull(title, "title");
      parts().titles.add(new Title(kind, title));
      return this;
    }

    /**
     * Adds a title and its subtitle, which oai_dc joins by a colon without spaces. A blank subtitle
     * is left out.
     */
    public Builder title(String title, String subtitle) {
      requireNonNull(title, "title");
      requireNonNull(subtitle, "subtitle");
      return subtitle.isBlank()
          ? title(title)
          : title(title.strip()).title(Title.Kind.SUBTITLE, Text.of(subtitle.strip()));
    }

    /** Adds an author. */
    public Builder creator(Name creator) {
      parts().creators.add(requireNonNull(creator, "creator"));
      return this;
    }

    /** Adds a keyword. */
    public Builder subject(String keyword) {
      requireNonNull(keyword, "keyword");
      return subject(Subject.of(Text.of(keyword)));
    }

    /** Adds a class and its caption. */
    public Builder subject(Classification classification, String caption) {
      requireNonNull(classification, "classification");
      requireNonNull(caption, "caption");
      return subject(Subject.of(classification, Text.of(caption)));
    }

    /** Adds a keyword or class. */
    public Builder subject(Subject subject) {
      parts().subjects.add(requireNonNull(subject, "subject"));
      return this;
    }

    /** Adds an abstract. */
    public Builder description(String description) {
      requireNonNull(description, "description");
      return description(Text.of(description));
    }

    /** Adds an abstract with its language. */
    public Builder description(Text description) {
      return description(Description.Kind.ABSTRACT, description);
    }

    /** Adds a description of any kind. Abstracts are written before the others. */
    public Builder description(Description.Kind kind, Text description) {
      requireNonNull(kind, "kind");
      requireNonNull(description, "description");
      parts().descriptions.add(new Description(kind, description));
      return this;
    }

    /** Adds a publisher. */
    public Builder publisher(String publisher) {
      requireNonNull(publisher, "publisher");
      return publisher(Text.of(publisher));
    }

    /** Adds a publisher with its language. */
    public Builder publisher(Text publisher) {
      parts().publishers.add(requireNonNull(publisher, "publisher"));
      return this;
    }

    /** Adds a publisher with its identifier, which is best a URL. */
    public Builder publisher(Text publisher, NameIdentifier identifier) {
      requireNonNull(publisher, "publisher");
      parts().publisherIds.put(publisher.value(), requireNonNull(identifier, "identifier"));
      return publisher(publisher);
    }

    /**
     * Sets who stands in where a format demands a publisher and the work has none, as DataCite
     * does. That is mostly the repository's institution. No other format shows it.
     *
     * @throws IllegalArgumentException if it is blank
     */
    public Builder defaultPublisher(String name) {
      requireNonNull(name, "name");
      parts().defaultPublisher = Checks.text(name, "the default publisher");
      return this;
    }

    /**
     * Adds an institution that granted the degree for a thesis. oai_dc has it only if you add it as
     * a publisher too.
     */
    public Builder degreeGrantor(Name institution) {
      parts().grantors.add(requireNonNull(institution, "institution"));
      return this;
    }

    /** Adds a place of publication. */
    public Builder publicationPlace(Text place) {
      parts().places.add(requireNonNull(place, "place"));
      return this;
    }

    /** Adds a contributor; for a doctoral thesis, the supervisor. */
    public Builder contributor(Name contributor) {
      parts().contributors.add(requireNonNull(contributor, "contributor"));
      return this;
    }

    /** Adds a contributor with a role. */
    public Builder contributor(Name contributor, ContributorRole role) {
      requireNonNull(contributor, "contributor");
      requireNonNull(role, "role");
      return contributor(contributor.withRole(role.term()));
    }

    /** Sets the publication date. */
    public Builder date(W3cDate date) {
      parts().date = requireNonNull(date, "date");
      return this;
    }

    /** Sets when the work was accepted: by its publisher, or as a thesis. */
    public Builder acceptanceDate(W3cDate date) {
      parts().acceptanceDate = requireNonNull(date, "date");
      return this;
    }

    /** Sets when the work came into the repository. */
    public Builder depositDate(W3cDate date) {
      parts().depositDate = requireNonNull(date, "date");
      return this;
    }

    /**
     * Sets the day on which the work became open. That does not make it open, and any other access
     * level hides it.
     */
    public Builder openSince(LocalDate day) {
      requireNonNull(day, "day");
      parts().openSince = Checks.day(day);
      return this;
    }

    /**
     * Sets the publication type. If that changes it, the COAR type and the local types are removed.
     */
    public Builder type(PublicationType type) {
      if (parts().type != null && parts().type != type) {
        parts().coarType = null;
        parts().localTypes.clear();
      }
      parts().type = requireNonNull(type, "type");
      return this;
    }

    /** Sets the publication type and adds the repository's own word for it. */
    public Builder type(PublicationType type, String localType) {
      requireNonNull(type, "type");
      requireNonNull(localType, "localType");
      return type(type).localType(Text.of(localType));
    }

    /**
     * Sets the COAR type, which may be finer than the publication type. A publication type that it
     * does not suit is replaced.
     */
    public Builder coarType(CoarType type) {
      requireNonNull(type, "type");
      // COAR's thesis suits a thesis of any level.
      if (parts().type == null
          || !(type.uri().endsWith("c_46ec") && parts().type.term().endsWith("Thesis"))) {
        type(type.publicationType());
      }
      parts().coarType = type;
      return this;
    }

    /** Adds the repository's own word for the type. */
    public Builder localType(Text localType) {
      parts().localTypes.add(requireNonNull(localType, "localType"));
      return this;
    }

    /** Sets the version, also that of the deciding file. */
    public Builder version(PublicationVersion version) {
      requireNonNull(version, "version");
      return coarVersion(CoarVersion.of(version));
    }

    /** Like {@link #version}, in COAR's finer terms. */
    public Builder coarVersion(CoarVersion version) {
      requireNonNull(version, "version");
      parts().version = version;
      version
          .publicationVersion()
          .ifPresent(
              plain ->
                  parts()
                      .editDecidingFile(
                          file ->
                              file.version().isPresent()
                                  ? file.toBuilder().version(plain).build()
                                  : file));
      return this;
    }

    /** Adds the media type of a file. */
    public Builder format(MediaType format) {
      parts().formats.add(requireNonNull(format, "format"));
      return this;
    }

    /** Adds a free-text format, such as {@code 10 pages}. */
    public Builder extent(String extent) {
      requireNonNull(extent, "extent");
      return extent(Text.of(extent));
    }

    /** Adds a free-text format with its language. */
    public Builder extent(Text extent) {
      parts().extents.add(requireNonNull(extent, "extent"));
      return this;
    }

    /** Adds an identifier. Add the best URL before other URLs: aggregators link to the first. */
    public Builder identifier(Identifier identifier) {
      parts().identifiers.add(requireNonNull(identifier, "identifier"));
      return this;
    }

    /**
     * Sets the repository's own DOI for the work, and adds it to the identifiers unless it is
     * there.
     *
     * @throws IllegalArgumentException if it is no DOI
     */
    public Builder ownDoi(Identifier doi) {
      requireNonNull(doi, "doi");
      parts().ownDoi = parts().addDoi(doi);
      return this;
    }

    /**
     * Sets the DOI of a publisher's edition, and adds it to the identifiers unless it is there. It
     * is never the landing page.
     *
     * @throws IllegalArgumentException if it is no DOI
     */
    public Builder publisherDoi(Identifier doi) {
      requireNonNull(doi, "doi");
      parts().publisherDoi = parts().addDoi(doi);
      return this;
    }

    /**
     * Sets the number of a report or a working paper.
     *
     * @throws IllegalArgumentException if it is blank
     */
    public Builder reportNumber(String number) {
      requireNonNull(number, "number");
      parts().reportNumber = Checks.text(number, "the report's number");
      return this;
    }

    /** Adds a source citation. */
    public Builder source(String source) {
      requireNonNull(source, "source");
      return source(Text.of(source));
    }

    /** Adds a source citation with its language. */
    public Builder source(Text source) {
      parts().sources.add(requireNonNull(source, "source"));
      return this;
    }

    /**
     * Sets the citation, in place of that of the values that this builder copies. Any further one
     * is added as text.
     */
    public Builder source(Citation source) {
      requireNonNull(source, "source");
      if (citationIsInherited) {
        parts().sources.remove(Text.of(String.valueOf(parts().citation)));
        parts().citation = null;
        citationIsInherited = false;
      }
      parts().citation = parts().citation == null ? source : parts().citation;
      return source.title().isEmpty() ? this : source(source.toString());
    }

    /** Adds a language of the text. */
    public Builder language(Language language) {
      parts().languages.add(requireNonNull(language, "language"));
      return this;
    }

    /** Adds a relation or grant. */
    public Builder relation(Relation relation) {
      parts().relations.add(requireNonNull(relation, "relation"));
      return this;
    }

    /** Adds a funder. In oai_dc it stands as a grant, if it has an award number. */
    public Builder funding(Funding funding) {
      parts().funding.add(requireNonNull(funding, "funding"));
      return this;
    }

    /**
     * Adds the next file in reading order. In oai_dc, its URL and media type follow the other
     * identifiers and formats.
     */
    public Builder file(ObjectFile file) {
      parts().files.add(requireNonNull(file, "file"));
      return this;
    }

    /**
     * Removes the files that meet a condition, and their URLs. If none is left, the work keeps its
     * access level, version and licence.
     */
    public Builder removeFiles(Predicate<ObjectFile> condition) {
      requireNonNull(condition, "condition");
      parts().removeFiles(condition);
      return this;
    }

    /** Adds a place or period. */
    public Builder coverage(Coverage coverage) {
      parts().coverage.add(requireNonNull(coverage, "coverage"));
      return this;
    }

    /**
     * Sets the access level. It can close an open file, but it cannot open a locked one; replace
     * the file for that.
     */
    public Builder accessLevel(AccessLevel accessLevel) {
      if (embargoIsInherited
          && (accessLevel != AccessLevel.EMBARGOED || parts().decided().embargoEnd == null)) {
        parts().embargoStart = null;
        parts().embargoEnd = null;
      }
      parts().access = requireNonNull(accessLevel, "accessLevel");
      return this;
    }

    /**
     * Sets the day on which the full text opens. OpenAIRE wants it with {@link
     * AccessLevel#EMBARGOED}.
     *
     * <p>The builder has no clock, so {@link #build} and {@link #values()} still say "embargoed"
     * after that day. For the access on the present day, use {@link #values(LocalDate)} or {@link
     * PublicationValues#asOf}.
     */
    public Builder embargoEnd(LocalDate day) {
      requireNonNull(day, "day");
      parts().embargoEnd = Checks.day(day);
      embargoIsInherited = false;
      parts()
          .editDecidingFile(
              file ->
                  file.embargoEnd().isPresent() ? file.toBuilder().embargoEnd(day).build() : file);
      return this;
    }

    /** Sets the day on which the embargo began. */
    public Builder embargoStart(LocalDate day) {
      requireNonNull(day, "day");
      parts().embargoStart = Checks.day(day);
      return this;
    }

    /**
     * Sets the licence, in place of any other that the rights or the deciding file give. In oai_dc,
     * its URL or else its name stands among the rights.
     */
    public Builder license(License license) {
      requireNonNull(license, "license");
      parts().replaceLicense(license);
      parts()
          .editDecidingFile(
              file ->
                  file.license().isPresent() ? file.toBuilder().license(license).build() : file);
      return this;
    }

    /** Adds a licence or statement. An access level given here is set as the access level. */
    public Builder rights(Rights rights) {
      requireNonNull(rights, "rights");
      rights.accessLevel().ifPresentOrElse(this::accessLevel, () -> parts().rights.add(rights));
      return this;
    }

    /** Adds an audience, by default an education level. */
    public Builder audience(String audience) {
      requireNonNull(audience, "audience");
      return audience(Text.of(audience));
    }

    /** Adds an audience with its language. */
    public Builder audience(Text audience) {
      parts().audiences.add(requireNonNull(audience, "audience"));
      return this;
    }

    /** Sets how persons' names are written; by default {@link NameStyle#DRIVER}. */
    public Builder nameStyle(NameStyle nameStyle) {
      parts().nameStyle = requireNonNull(nameStyle, "nameStyle");
      return this;
    }

    /**
     * Removes every value that would be written as this element; for the identifier, the files too.
     * The access level stays as it is.
     */
    public Builder remove(DcElement element) {
      requireNonNull(element, "element");
      parts().clear(element);
      return this;
    }

    /**
     * Returns the mandatory elements that have no value yet. The identifier counts only as a URL.
     */
    public List<DcElement> missing() {
      return parts().decided().missing();
    }

    /**
     * Returns the values so far as Dublin Core, unchecked, for a record that cannot be completed.
     */
    public DublinCore toDublinCore() {
      return DcLayout.of(parts().decided());
    }

    /**
     * Returns the values so far, which any format can write even if some are {@linkplain #missing
     * missing}.
     *
     * @throws IllegalStateException naming everything that is blank or holds markup
     */
    public PublicationValues values() {
      return checked(new PublicationValues(share()), new ArrayList<>());
    }

    /** Like {@link #values()}, as they {@linkplain PublicationValues#asOf stand on a day}. */
    public PublicationValues values(LocalDate day) {
      PublicationParts then = share();
      then.day = requireNonNull(day, "day");
      return checked(new PublicationValues(then), new ArrayList<>());
    }

    /**
     * Returns the publication, with its access as it was stated. {@link PublicationValues#asOf}
     * ends an embargo whose day has come.
     *
     * @throws IllegalStateException naming everything that is missing, blank or holds markup
     */
    public Publication build() {
      Publication publication = new Publication(share());
      List<String> problems = new ArrayList<>();
      for (DcElement element : publication.missing()) {
        problems.add(
            element == DcElement.IDENTIFIER
                ? "no identifier is an http(s) URL"
                : element.localName() + " is missing");
      }
      return checked(publication, problems);
    }

    private static <T extends PublicationValues> T checked(T values, List<String> problems) {
      TextCheck.check(values, problems);
      if (!problems.isEmpty()) {
        throw new InvalidRecordException(
            "not a DRIVER publication: " + String.join("; ", problems));
      }
      return values;
    }
  }
}
