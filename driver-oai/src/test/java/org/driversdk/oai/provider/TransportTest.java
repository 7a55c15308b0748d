package org.driversdk.oai.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPInputStream;
import org.apache.catalina.startup.Tomcat;
import org.driversdk.testing.Loopback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransportTest {
  private final AtomicBoolean down = new AtomicBoolean();
  private final Fixture fixture = new Fixture().filled(3);
  private final OaiProvider provider =
      fixture
          .provider(
              Fixture.identity(),
              fixture.twoMethods(
                  query -> {
                    if (down.get()) {
                      throw new IllegalStateException("secret");
                    }
                    return fixture.source.list(query);
                  }))
          .build();

  @Test
  void theJdkHandlerSpeaksHttp() throws Exception {
    try (Loopback server = new Loopback(new OaiHttpHandler(provider))) {
      assertSpeaksHttp(server.url().toString());
    }
  }

  @Test
  void theServletSpeaksHttpInTomcat(@TempDir Path folder) throws Exception {
    Tomcat tomcat = new Tomcat();
    tomcat.setSilent(true);
    tomcat.setBaseDir(folder.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getConnector().setProperty("maxHttpHeaderSize", "65536");
    org.apache.catalina.core.StandardContext context =
        (org.apache.catalina.core.StandardContext) tomcat.addContext("", null);
    // These look for leaks across redeployments, and warn where the JDK is not opened to them.
    context.setClearReferencesRmiTargets(false);
    context.setClearReferencesThreadLocals(false);
    Tomcat.addServlet(context, "oai", new OaiServlet(provider)).addMapping("/oai");
    Tomcat.addServlet(
            context,
            "filtered",
            new OaiServlet(provider) {
              @Override
              protected void service(HttpServletRequest request, HttpServletResponse response)
                  throws IOException {
                request.getParameter("csrf");
                super.service(request, response);
              }
            })
        .addMapping("/filtered");
    tomcat.start();
    try {
      String base = "http://127.0.0.1:" + tomcat.getConnector().getLocalPort();
      assertThat(
              new String(
                  send(post(base + "/filtered?verb=ListRecords", "metadataPrefix=oai_dc")).body(),
                  UTF_8))
          .contains("Título 𝐀 2");
      assertThat(
              new String(
                  send(post(
                          base + "/filtered",
                          "verb=GetRecord&metadataPrefix=oai_dc&identifier=caf%C3%A9"))
                      .body(),
                  UTF_8))
          .contains("identifier=\"café\"");
      assertSpeaksHttp(base + "/oai");
    } finally {
      tomcat.stop();
      tomcat.destroy();
    }
  }

  private void assertSpeaksHttp(String url) throws Exception {
    HttpResponse<byte[]> plain =
        send(
            get(url + "?" + Fixture.LIST)
                .header("Accept", "text/html")
                .header("Accept-Encoding", "gzip;q=0"));
    assertThat(plain.headers().firstValue("Content-Type").orElseThrow().replace(" ", ""))
        .isEqualTo("text/xml;charset=UTF-8");
    assertThat(new String(plain.body(), UTF_8)).contains("Título 𝐀 2");
    assertThat(send(post(url, Fixture.LIST)).body()).isEqualTo(plain.body());
    assertThat(
            send(get(url + "?" + Fixture.LIST)
                    .header("Accept-Encoding", "gzip;q=0.1, identity;q=1"))
                .body())
        .isEqualTo(plain.body());
    assertThat(
            new GZIPInputStream(
                    new ByteArrayInputStream(
                        send(get(url + "?" + Fixture.LIST)
                                .header("Accept-Encoding", "deflate, gzip"))
                            .body()))
                .readAllBytes())
        .isEqualTo(plain.body());
    assertThat(Loopback.get(url + "?verb=Identify").body()).contains("<compression>gzip");
    assertThat(Loopback.get(url))
        .returns(200, HttpResponse::statusCode)
        .matches(response -> response.body().contains("badVerb"));
    assertThat(
            send(get(url + "?verb=Identify").method("HEAD", HttpRequest.BodyPublishers.noBody()))
                .statusCode())
        .isEqualTo(200);
    assertThat(send(get(url).DELETE()).statusCode()).isEqualTo(405);
    assertThat(send(get(url + "?x=" + "y".repeat(17_000))).statusCode()).isEqualTo(414);
    assertThat(send(post(url, "y".repeat(17_000))).statusCode()).isEqualTo(413);
    down.set(true);
    HttpResponse<String> unavailable = Loopback.get(url + "?" + Fixture.LIST);
    assertThat(unavailable.statusCode()).isEqualTo(503);
    assertThat(unavailable.headers().firstValue("Retry-After")).contains("30");
    assertThat(unavailable.body()).doesNotContain("secret", "Exception");
  }

  private static HttpRequest.Builder get(String url) {
    return HttpRequest.newBuilder(URI.create(url)).timeout(Duration.ofSeconds(30));
  }

  private static HttpRequest.Builder post(String url, String form) {
    return get(url)
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(HttpRequest.BodyPublishers.ofString(form));
  }

  private static HttpResponse<byte[]> send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newHttpClient()
        .send(
            request.version(HttpClient.Version.HTTP_1_1).build(),
            HttpResponse.BodyHandlers.ofByteArray());
  }
}
