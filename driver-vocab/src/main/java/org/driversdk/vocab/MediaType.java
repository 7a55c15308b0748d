package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.driversdk.vocab.internal.DataFile;
import org.jspecify.annotations.Nullable;

/** An Internet media type, in lower case and without parameters. */
public final class MediaType {
  /** {@code application/pdf}. */
  public static final MediaType PDF = new MediaType("application/pdf");

  /** {@code text/html}. */
  public static final MediaType HTML = new MediaType("text/html");

  /** {@code application/xml}. */
  public static final MediaType XML = new MediaType("application/xml");

  /** {@code application/octet-stream}, for a file of unknown format. */
  public static final MediaType BINARY = new MediaType("application/octet-stream");

  private static final Pattern SYNTAX =
      Pattern.compile(
          "(application|audio|chemical|font|haptics|image|message|model|multipart|text|video)/[a-z0-9][a-z0-9!#$^_.+-]{0,126}");
  private final String name;

  private MediaType(String name) {
    this.name = name;
  }

  /**
   * Returns the media type that {@link #fromName} reads.
   *
   * @throws IllegalArgumentException if the name is not {@code type/subtype}
   */
  public static MediaType of(String name) {
    requireNonNull(name, "name");
    return fromName(name)
        .orElseThrow(() -> new IllegalArgumentException("not a media type: " + name));
  }

  /** Reads {@code type/subtype} in any case, registered or not, and drops any parameters. */
  public static Optional<MediaType> fromName(String name) {
    requireNonNull(name, "name");
    int parameters = name.indexOf(';');
    String bare =
        (parameters < 0 ? name : name.substring(0, parameters)).strip().toLowerCase(Locale.ROOT);
    return Table.REGISTERED.contains(bare) || SYNTAX.matcher(bare).matches()
        ? Optional.of(new MediaType(bare))
        : Optional.empty();
  }

  /** Finds the usual type of files with an extension, given without its dot. */
  public static Optional<MediaType> fromExtension(String extension) {
    requireNonNull(extension, "extension");
    return Optional.ofNullable(Table.BY_EXTENSION.get(extension.toLowerCase(Locale.ROOT)))
        .map(MediaType::new);
  }

  /** Tells whether IANA's registry has this type. */
  public boolean isRegistered() {
    return Table.REGISTERED.contains(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MediaType that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns {@code type/subtype}. */
  @Override
  public String toString() {
    return name;
  }

  private static final class Table {
    static final Set<String> REGISTERED = new HashSet<>(4096);
    static final Map<String, String> BY_EXTENSION = new HashMap<>(2048);

    static {
      for (String[] row : DataFile.rows(MediaType.class.getResourceAsStream("media-types.tsv"))) {
        if (row[1].equals("iana")) {
          REGISTERED.add(row[0]);
        }
        if (!row[2].isEmpty()) {
          for (String extension : row[2].split(" ", -1)) {
            BY_EXTENSION.put(extension, row[0]);
          }
        }
      }
    }

    private Table() {}
  }
}
