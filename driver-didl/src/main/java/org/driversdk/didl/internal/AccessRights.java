package org.driversdk.didl.internal;

import java.util.Arrays;
import java.util.Optional;
import org.driversdk.didl.DidlProfile;
import org.driversdk.vocab.AccessLevel;

/** A file's access level, in the words of either profile. */
public final class AccessRights {
  private AccessRights() {}

  /** Returns the words for a level. */
  public static String write(AccessLevel level, DidlProfile profile) {
    return profile == DidlProfile.DRIVER
        ? level.uri()
        : DidlNames.EPRINT_ACCESS
            + switch (level) {
              case OPEN -> "OpenAccess";
              case RESTRICTED -> "RestrictedAccess";
              case EMBARGOED, CLOSED -> "ClosedAccess";
            };
  }

  /** Reads the words of either profile. */
  public static Optional<AccessLevel> read(String text, boolean hasEmbargoEnd) {
    if (hasEmbargoEnd && text.equalsIgnoreCase(write(AccessLevel.CLOSED, DidlProfile.DUTCH))) {
      return Optional.of(AccessLevel.EMBARGOED);
    }
    String term = text.substring(text.lastIndexOf('/') + 1);
    return Arrays.stream(AccessLevel.values())
        .filter(level -> level.term().equalsIgnoreCase(term))
        .findFirst()
        .or(() -> AccessLevel.fromCoarUri(text));
  }
}
