package org.driversdk.examples.deposit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.driversdk.examples.LoopbackServer;
import org.junit.jupiter.api.Test;

class DepositFormTest {
  private static HttpResponse<String> post(String query, String form) throws Exception {
    try (LoopbackServer server = new LoopbackServer(0, url -> new DepositForm())) {
      return HttpClient.newHttpClient()
          .send(
              HttpRequest.newBuilder(server.url().resolve(query))
                  .timeout(Duration.ofSeconds(30))
                  .POST(HttpRequest.BodyPublishers.ofString(form))
                  .build(),
              HttpResponse.BodyHandlers.ofString());
    }
  }

  @Test
  void problemsStandBesideTheirFieldsInEitherLanguage() throws Exception {
    String form = "dc.title=&dc.contributor.author=&dc.contributor.author=Smith,+J.+et+al.";
    assertThat(post("?lang=en", form).body())
        .contains("<ul id=dc.title-1-problems><li class=ERROR><b>Error:</b> Give the title.")
        .contains(
            "<ul id=dc.contributor.author-2-problems><li class=WARNING><b>Please check:</b> This list");
    assertThat(post("?lang=es", form).body())
        .contains("<ul id=dc.title-1-problems><li class=ERROR><b>Error:</b> Indique el título.");
  }

  @Test
  void whatWasTypedStaysText() throws Exception {
    String typed = URLEncoder.encode("\"><script>x</script>", UTF_8);
    assertThat(post("", "dc.date.issued=" + typed + "&" + typed + "=1").body())
        .doesNotContain("<script")
        .contains("value=\"&quot;&gt;&lt;script&gt;", "The field “&quot;&gt;&lt;script&gt;");
    assertThat(post("", "dc.title=%zz").statusCode()).isEqualTo(400);
  }
}
