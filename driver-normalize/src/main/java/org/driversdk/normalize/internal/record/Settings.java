package org.driversdk.normalize.internal.record;

import java.util.HashMap;
import java.util.Map;
import org.driversdk.model.NameStyle;
import org.driversdk.normalize.DateOrder;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;

/**
 * A repository's own knowledge. {@code RecordNormalizer.Builder} documents each part. Terms are
 * held by their folded keys.
 */
public final class Settings {
  /** The local words for types. */
  public final Map<String, PublicationType> types = new HashMap<>();

  /** The local words for versions. */
  public final Map<String, PublicationVersion> versions = new HashMap<>();

  /** The order of day and month. */
  public DateOrder dateOrder = DateOrder.UNKNOWN;

  /** How names are written. */
  public NameStyle nameStyle = NameStyle.DRIVER;

  /** The type of a record that shows none. */
  public PublicationType defaultType = PublicationType.OTHER;

  /** Makes the default settings. */
  public Settings() {}

  /** Returns a copy. */
  public Settings copy() {
    Settings copy = new Settings();
    copy.types.putAll(types);
    copy.versions.putAll(versions);
    copy.dateOrder = dateOrder;
    copy.nameStyle = nameStyle;
    copy.defaultType = defaultType;
    return copy;
  }
}
