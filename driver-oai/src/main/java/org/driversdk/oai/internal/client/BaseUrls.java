package org.driversdk.oai.internal.client;

import java.net.URI;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** Takes the URLs that users paste apart. */
public final class BaseUrls {
  private static final Set<String> ARGUMENTS =
      Set.of("verb", "metadataPrefix", "identifier", "set", "from", "until", "resumptionToken");

  private BaseUrls() {}

  /** Returns a URL without user, password and fragment. */
  public static String withoutUser(String url) {
    return url.replaceFirst("#.*", "").replaceFirst("^([^/?]*//)[^/?]*@", "$1");
  }

  /** Also removes the protocol's own arguments, wherever they stand, and keeps all others. */
  static String base(String url) {
    String[] parts = withoutUser(url).split("\\?", 2);
    String others =
        parts.length == 1
            ? ""
            : Arrays.stream(parts[1].split("&", 0))
                .filter(pair -> !pair.isEmpty() && !ARGUMENTS.contains(pair.split("=", 2)[0]))
                .collect(Collectors.joining("&"));
    return withQuery(parts[0], others);
  }

  static String withQuery(String base, String query) {
    return query.isEmpty() ? base : base + (base.contains("?") ? "&" : "?") + query;
  }

  static boolean isHttp(URI url) {
    return url.getHost() != null && ("http".equalsIgnoreCase(url.getScheme()) || isSecure(url));
  }

  /**
   * Tells whether credentials for one URL may go to another: the same host and port, or that host's
   * usual https.
   */
  static boolean sharesCredentials(URI home, URI other) {
    boolean upgrade = !isSecure(home) && port(home) == 80 && isSecure(other) && port(other) == 443;
    return home.getHost().equalsIgnoreCase(other.getHost())
        && (upgrade || (isSecure(home) == isSecure(other) && port(home) == port(other)));
  }

  private static boolean isSecure(URI url) {
    return "https".equalsIgnoreCase(url.getScheme());
  }

  private static int port(URI url) {
    int usual = isSecure(url) ? 443 : 80;
    return url.getPort() >= 0 ? url.getPort() : usual;
  }
}
