package org.driversdk.normalize.internal.draft;

import java.time.Clock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.driversdk.model.NameStyle;
import org.driversdk.model.Rights;
import org.driversdk.normalize.DateOrder;
import org.driversdk.normalize.NameConvention;
import org.driversdk.normalize.internal.code.LanguageNormalizer;
import org.driversdk.normalize.internal.code.RightsNormalizer;
import org.driversdk.normalize.internal.name.NameContext;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.jspecify.annotations.Nullable;

/**
 * A repository's own knowledge. {@code RecordNormalizer.Builder} documents each part. Terms are
 * held by their folded keys.
 */
public final class Settings {
  /** The local words for types. */
  public final Map<String, PublicationType> types = new HashMap<>();

  /** The local words for versions. */
  public final Map<String, PublicationVersion> versions = new HashMap<>();

  /** The local words for access levels. */
  public final Map<String, AccessLevel> access = new HashMap<>();

  /** The local words for languages. */
  public final Map<String, Language> languages = new HashMap<>();

  /** The names of organisations. */
  public final Set<String> organizations = new HashSet<>();

  /** The types of sets, by their specs. */
  public final Map<String, PublicationType> sets = new LinkedHashMap<>();

  /** The standard names of local fields. */
  public final Map<String, String> fields = new LinkedHashMap<>();

  /** What the repository's own DOIs start with, in lower case. */
  public final Set<String> doiPrefixes = new HashSet<>();

  /** The convention of names, if the user set it. */
  public @Nullable NameConvention names;

  /** The order of day and month. */
  public DateOrder dateOrder = DateOrder.UNKNOWN;

  /** How names are written. */
  public NameStyle nameStyle = NameStyle.DRIVER;

  /** The type of a record that shows none. */
  public PublicationType defaultType = PublicationType.OTHER;

  /** The access level of a record that shows none. */
  public @Nullable AccessLevel defaultAccess;

  /** Who stands in where a format demands a publisher. */
  public @Nullable String defaultPublisher;

  /** The clock whose date ends embargoes. */
  public Clock clock = Clock.systemUTC();

  /** Makes the default settings. */
  public Settings() {}

  /** Returns a copy. */
  public Settings copy() {
    Settings copy = new Settings();
    copy.types.putAll(types);
    copy.versions.putAll(versions);
    copy.access.putAll(access);
    copy.languages.putAll(languages);
    copy.organizations.addAll(organizations);
    copy.sets.putAll(sets);
    copy.fields.putAll(fields);
    copy.doiPrefixes.addAll(doiPrefixes);
    copy.names = names;
    copy.dateOrder = dateOrder;
    copy.nameStyle = nameStyle;
    copy.defaultType = defaultType;
    copy.defaultAccess = defaultAccess;
    copy.defaultPublisher = defaultPublisher;
    copy.clock = clock;
    return copy;
  }

  /** Returns what is known about the names in a record whose language has a convention. */
  public NameContext nameContext(NameConvention ofLanguage) {
    return new NameContext(names == null ? ofLanguage : names, names != null, organizations);
  }

  /** Reads languages, with the local words first. */
  public Reading<List<Language>> readLanguages(String text) {
    Language local = local(languages, text);
    return local == null
        ? LanguageNormalizer.normalize(text)
        : Reading.certain(text, List.of(local), local.code(), "a local term");
  }

  /** Reads rights, with the local words first. */
  public Reading<Rights> readRights(String text) {
    AccessLevel local = local(access, text);
    return local == null
        ? RightsNormalizer.normalize(text)
        : Reading.certain(text, Rights.of(local), local.uri(), "a local term");
  }

  private static <T> @Nullable T local(Map<String, T> terms, String text) {
    return terms.isEmpty() ? null : terms.get(Folding.key(TextNormalizer.clean(text)));
  }
}
