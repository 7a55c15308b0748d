package org.driversdk.oai.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.driversdk.oai.Responses;
import org.driversdk.testing.Loopback;
import org.junit.jupiter.api.Test;

class ProxyPasswordTest {
  @Test
  void aRedirectToAnotherProxyDoesNotTakeThePasswordAlong() throws IOException {
    List<String> seen = new CopyOnWriteArrayList<>();
    try (Loopback first =
            new Loopback(
                exchange -> {
                  seen.add("first " + exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
                  Loopback.reply(
                      exchange,
                      302,
                      new byte[0],
                      "Location",
                      "http://second.invalid" + exchange.getRequestURI().getRawPath());
                });
        Loopback second =
            new Loopback(
                exchange -> {
                  seen.add(
                      "second " + exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
                  Loopback.reply(
                      exchange,
                      Responses.list(Responses.record(1, "2020-01-01", "a"))
                          .replace("ListRecords", "GetRecord"));
                })) {
      ProxySelector proxies =
          new ProxySelector() {
            @Override
            public List<Proxy> select(URI url) {
              int port = (url.getHost().startsWith("first") ? first : second).url().getPort();
              return List.of(
                  new Proxy(
                      Proxy.Type.HTTP,
                      new InetSocketAddress(InetAddress.getLoopbackAddress(), port)));
            }

            @Override
            public void connectFailed(URI url, SocketAddress address, IOException failure) {}
          };
      Harvester.builder(URI.create("http://first.invalid/oai"))
          .httpClient(java.net.http.HttpClient.newBuilder().proxy(proxies).build())
          .header("Proxy-Authorization", "Bearer secret")
          .delay(Duration.ZERO)
          .retries(0)
          .build()
          .getRecord("oai:example.org:1", "oai_dc");
    }
    assertThat(seen).containsExactly("first Bearer secret", "second null");
  }
}
