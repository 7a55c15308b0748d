package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.internal.Excerpt;
import org.driversdk.model.internal.InvalidRecord;
import org.driversdk.model.internal.Markup;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.jspecify.annotations.Nullable;

/**
 * A typed record that meets the guidelines' mandatory rules: it has a title, a creator, a date, a
 * type and a URL, and no value is blank or holds markup.
 */
public final class Publication {
  private final PublicationParts parts;
  private final DublinCore dublinCore;

  private Publication(PublicationParts parts, DublinCore dublinCore) {
    this.parts = parts;
    this.dublinCore = dublinCore;
  }

  /** Starts an empty publication. */
  public static Builder builder() {
    return new Builder(new PublicationParts());
  }

  /** Returns a builder that starts with these values. */
  public Builder toBuilder() {
    return new Builder(parts.copy());
  }

  /** Returns every value as Dublin Core, with elements and types in the guidelines' order. */
  public DublinCore toDublinCore() {
    return dublinCore;
  }

  /** Returns the publication date. */
  public W3cDate date() {
    return requireNonNull(parts.date);
  }

  /** Returns the publication type. */
  public PublicationType type() {
    return requireNonNull(parts.type);
  }

  /** Returns the titles; there is at least one. */
  public List<Text> titles() {
    return Collections.unmodifiableList(parts.titles);
  }

  /** Returns the creators; there is at least one. */
  public List<Name> creators() {
    return Collections.unmodifiableList(parts.creators);
  }

  /** Returns the keywords, then the classes. */
  public List<Subject> subjects() {
    return Collections.unmodifiableList(parts.subjects);
  }

  /** Returns the descriptions. */
  public List<Text> descriptions() {
    return Collections.unmodifiableList(parts.descriptions);
  }

  /** Returns the publishers. */
  public List<Text> publishers() {
    return Collections.unmodifiableList(parts.publishers);
  }

  /** Returns the contributors. */
  public List<Name> contributors() {
    return Collections.unmodifiableList(parts.contributors);
  }

  /** Returns the repository's own words for the type. */
  public List<Text> localTypes() {
    return Collections.unmodifiableList(parts.localTypes);
  }

  /** Returns the version. */
  public Optional<PublicationVersion> version() {
    return Optional.ofNullable(parts.version);
  }

  /** Returns the files' media types. */
  public List<MediaType> formats() {
    return Collections.unmodifiableList(parts.formats);
  }

  /** Returns the free-text formats, such as {@code 10 pages}. */
  public List<Text> extents() {
    return Collections.unmodifiableList(parts.extents);
  }

  /** Returns the identifiers, URLs first; there is at least one URL. */
  public List<Identifier> identifiers() {
    return Collections.unmodifiableList(parts.identifiers);
  }

  /** Returns the source citations. */
  public List<Text> sources() {
    return Collections.unmodifiableList(parts.sources);
  }

  /** Returns the languages of the text. */
  public List<Language> languages() {
    return Collections.unmodifiableList(parts.languages);
  }

  /** Returns the relations and grants. */
  public List<Relation> relations() {
    return Collections.unmodifiableList(parts.relations);
  }

  /** Returns the places and periods covered. */
  public List<Coverage> coverage() {
    return Collections.unmodifiableList(parts.coverage);
  }

  /** Returns the access level. */
  public Optional<AccessLevel> accessLevel() {
    return Optional.ofNullable(parts.access);
  }

  /** Returns the day on which the full text opens. */
  public Optional<LocalDate> embargoEnd() {
    return Optional.ofNullable(parts.embargoEnd);
  }

  /** Returns the licences and statements. */
  public List<Rights> rights() {
    return Collections.unmodifiableList(parts.rights);
  }

  /** Returns the audiences. */
  public List<Text> audiences() {
    return Collections.unmodifiableList(parts.audiences);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Publication that
        && dublinCore.equals(that.dublinCore)
        && creators().equals(that.creators())
        && contributors().equals(that.contributors());
  }

  @Override
  public int hashCode() {
    return dublinCore.hashCode();
  }

  @Override
  public String toString() {
    return dublinCore.toString();
  }

  /**
   * Collects the values of a publication. Repeatable elements keep the order in which they are
   * added.
   */
  public static final class Builder {
    private final PublicationParts parts;

    private Builder(PublicationParts parts) {
      this.parts = parts;
    }

    /** Adds a title. */
    public Builder title(String title) {
      return title(Text.of(title));
    }

    /** Adds a title with its language. */
    public Builder title(Text title) {
      parts.titles.add(requireNonNull(title));
      return this;
    }

    /**
     * Adds a title and its subtitle, joined by a colon without spaces. A blank subtitle is left
     * out.
     */
    public Builder title(String title, String subtitle) {
      return title(subtitle.isBlank() ? title : title.strip() + ":" + subtitle.strip());
    }

    /** Adds an author. */
    public Builder creator(Name creator) {
      parts.creators.add(requireNonNull(creator));
      return this;
    }

    /** Adds a keyword. */
    public Builder subject(String keyword) {
      return subject(Subject.of(Text.of(keyword)));
    }

    /** Adds a class and its caption. */
    public Builder subject(Classification classification, String caption) {
      return subject(Subject.of(classification, Text.of(caption)));
    }

    /** Adds a keyword or class. */
    public Builder subject(Subject subject) {
      parts.subjects.add(requireNonNull(subject));
      return this;
    }

    /** Adds a description, by default the abstract. */
    public Builder description(String description) {
      return description(Text.of(description));
    }

    /** Adds a description with its language. */
    public Builder description(Text description) {
      parts.descriptions.add(requireNonNull(description));
      return this;
    }

    /** Adds a publisher. */
    public Builder publisher(String publisher) {
      return publisher(Text.of(publisher));
    }

    /** Adds a publisher with its language. */
    public Builder publisher(Text publisher) {
      parts.publishers.add(requireNonNull(publisher));
      return this;
    }

    /** Adds a contributor; for a doctoral thesis, the supervisor. */
    public Builder contributor(Name contributor) {
      parts.contributors.add(requireNonNull(contributor));
      return this;
    }

    /** Sets the publication date. */
    public Builder date(W3cDate date) {
      parts.date = requireNonNull(date);
      return this;
    }

    /** Sets the publication type. */
    public Builder type(PublicationType type) {
      parts.type = requireNonNull(type);
      return this;
    }

    /** Sets the publication type and adds the repository's own word for it. */
    public Builder type(PublicationType type, String localType) {
      return type(type).localType(Text.of(localType));
    }

    /** Adds the repository's own word for the type. */
    public Builder localType(Text localType) {
      parts.localTypes.add(requireNonNull(localType));
      return this;
    }

    /** Sets the version. */
    public Builder version(PublicationVersion version) {
      parts.version = requireNonNull(version);
      return this;
    }

    /** Adds the media type of a file. */
    public Builder format(MediaType format) {
      parts.formats.add(requireNonNull(format));
      return this;
    }

    /** Adds a free-text format, such as {@code 10 pages}. */
    public Builder extent(String extent) {
      return extent(Text.of(extent));
    }

    /** Adds a free-text format with its language. */
    public Builder extent(Text extent) {
      parts.extents.add(requireNonNull(extent));
      return this;
    }

    /** Adds an identifier. Add the best URL before other URLs: aggregators link to the first. */
    public Builder identifier(Identifier identifier) {
      parts.identifiers.add(requireNonNull(identifier));
      return this;
    }

    /** Adds a source citation. */
    public Builder source(String source) {
      return source(Text.of(source));
    }

    /** Adds a source citation with its language. */
    public Builder source(Text source) {
      parts.sources.add(requireNonNull(source));
      return this;
    }

    /** Adds a source citation from its parts. */
    public Builder source(Citation source) {
      return source(source.toString());
    }

    /** Adds a language of the text. */
    public Builder language(Language language) {
      parts.languages.add(requireNonNull(language));
      return this;
    }

    /** Adds a relation or grant. */
    public Builder relation(Relation relation) {
      parts.relations.add(requireNonNull(relation));
      return this;
    }

    /** Adds a place or period. */
    public Builder coverage(Coverage coverage) {
      parts.coverage.add(requireNonNull(coverage));
      return this;
    }

    /** Sets the access level. */
    public Builder accessLevel(AccessLevel accessLevel) {
      parts.access = requireNonNull(accessLevel);
      return this;
    }

    /**
     * Sets the day on which the full text opens. OpenAIRE wants it with {@link
     * AccessLevel#EMBARGOED}.
     */
    public Builder embargoEnd(LocalDate day) {
      parts.embargoEnd = Checks.day(day);
      return this;
    }

    /** Adds a licence or statement. An access level given here is set as the access level. */
    public Builder rights(Rights rights) {
      rights.accessLevel().ifPresentOrElse(this::accessLevel, () -> parts.rights.add(rights));
      return this;
    }

    /** Adds an audience, by default an education level. */
    public Builder audience(String audience) {
      return audience(Text.of(audience));
    }

    /** Adds an audience with its language. */
    public Builder audience(Text audience) {
      parts.audiences.add(requireNonNull(audience));
      return this;
    }

    /** Sets how persons' names are written; by default {@link NameStyle#DRIVER}. */
    public Builder nameStyle(NameStyle nameStyle) {
      parts.nameStyle = requireNonNull(nameStyle);
      return this;
    }

    /** Removes every value that would be written as this element. */
    public Builder remove(DcElement element) {
      parts.clear(element);
      return this;
    }

    /**
     * Returns the mandatory elements that have no value yet. The identifier counts only as a URL.
     */
    public List<DcElement> missing() {
      return parts.missing();
    }

    /**
     * Returns the values so far as Dublin Core, unchecked, for a record that cannot be completed.
     */
    public DublinCore toDublinCore() {
      return parts.toDublinCore();
    }

    /**
     * Returns the publication.
     *
     * @throws IllegalStateException naming everything that is missing, blank or holds markup
     */
    public Publication build() {
      List<String> problems = new ArrayList<>();
      for (DcElement element : missing()) {
        problems.add(
            element == DcElement.IDENTIFIER
                ? "no identifier is an http(s) URL"
                : element.localName() + " is missing");
      }
      DublinCore dublinCore = toDublinCore();
      for (DcField field : dublinCore.fields()) {
        String written = XmlChars.clean(field.value());
        if (written.isBlank()) {
          problems.add(field.element().localName() + " is blank");
        } else if (Markup.occursIn(written)) {
          problems.add(
              field.element().localName()
                  + " holds markup, which Normalize.text removes: "
                  + Excerpt.of(written));
        }
      }
      if (!problems.isEmpty()) {
        throw new InvalidRecord("not a DRIVER publication: " + String.join("; ", problems));
      }
      return new Publication(parts.copy(), dublinCore);
    }
  }
}
