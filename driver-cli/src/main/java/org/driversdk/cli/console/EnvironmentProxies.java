package org.driversdk.cli.console;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The proxies that http_proxy, https_proxy and no_proxy name, or else those of the JVM. Loopback is
 * never proxied.
 */
public final class EnvironmentProxies extends ProxySelector {
  private final Map<String, String> environment;

  /** Reads an environment. */
  public EnvironmentProxies(Map<String, String> environment) {
    this.environment = environment;
  }

  /** Returns the proxy that the environment names for a URL. */
  public Optional<URI> proxyFor(URI url) {
    String name = url.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
    String value = variable(name);
    if (value.isEmpty() || isDirect(url)) {
      return Optional.empty();
    }
    try {
      URI proxy = new URI(value.contains("://") ? value : "http://" + value);
      if (proxy.getHost() != null && proxy.getScheme().matches("(?i)https?")) {
        return Optional.of(proxy);
      }
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(name + " is not a URL");
    }
    throw new IllegalArgumentException(
        name + " is not an HTTP proxy such as http://proxy.example.org:3128");
  }

  @Override
  public List<Proxy> select(URI url) {
    return isDirect(url)
        ? List.of(Proxy.NO_PROXY)
        : proxyFor(url)
            .map(
                proxy ->
                    List.of(
                        new Proxy(
                            Proxy.Type.HTTP,
                            InetSocketAddress.createUnresolved(
                                proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort()))))
            .orElseGet(() -> ProxySelector.getDefault().select(url));
  }

  @Override
  public void connectFailed(URI url, SocketAddress address, IOException failure) {}

  private boolean isDirect(URI url) {
    String host = url.getHost().toLowerCase(Locale.ROOT);
    if (host.matches("(.*\\.)?localhost\\.?|127(\\.\\d+){3}|\\[[0:]*:0*1]")) {
      return true;
    }
    int usual = url.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    String port = ":" + (url.getPort() >= 0 ? url.getPort() : usual);
    return Arrays.stream(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+", 0))
        .filter(entry -> !entry.isEmpty())
        .anyMatch(
            entry ->
                entry.equals("*")
                    || Stream.of(host, host + port)
                        .anyMatch(
                            name ->
                                ("." + name).endsWith("." + entry.replaceFirst("^\\*?\\.", ""))));
  }

  private String variable(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }
}
