package org.driversdk.validate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiSet;

/** What a live repository says about itself, for {@link Rule#ofRepository}. */
public final class RepositoryInfo {
  private final Identity identity;
  private final List<OaiSet> sets;
  private final List<FormatInfo> formats;

  private RepositoryInfo(Identity identity, List<OaiSet> sets, List<FormatInfo> formats) {
    this.identity = identity;
    this.sets = sets;
    this.formats = formats;
  }

  /** Returns a description, such as for the test of a rule. */
  public static RepositoryInfo of(Identity identity, List<OaiSet> sets, List<FormatInfo> formats) {
    requireNonNull(sets, "sets");
    requireNonNull(formats, "formats");
    return new RepositoryInfo(
        requireNonNull(identity, "identity"), List.copyOf(sets), List.copyOf(formats));
  }

  /** Returns the answer to Identify. */
  public Identity identity() {
    return identity;
  }

  /** Returns every set. */
  public List<OaiSet> sets() {
    return sets;
  }

  /** Returns the metadata formats. */
  public List<FormatInfo> formats() {
    return formats;
  }
}
