package org.driversdk.examples.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.landing.ScholarTags;
import org.driversdk.landing.Signposting;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.openaire.DataCite;
import org.driversdk.platforms.Formats;
import org.driversdk.vocab.MediaType;

/** Serves each item's landing page, and below it the link sets, the bare records and the file. */
final class ItemPages extends HttpServlet {
  private static final Pattern PATH = Pattern.compile("/(\\d{1,18})(/[\\w.]+)?");
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <title>%1$s</title>
      %2$s%3$s</head>
      <body>
      <h1>%1$s</h1>
      <p><a href="%4$s">Full text</a></p>
      </body>
      </html>
      """;

  private final JdbcSource source;
  private final Formats formats;
  private final String site;

  ItemPages(JdbcSource source, Formats formats, String site) {
    this.source = source;
    this.formats = formats;
    this.site = site;
  }

  // The servlet API answers HEAD from this too.
  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Matcher path = PATH.matcher(String.valueOf(request.getPathInfo()));
    try {
      SourceRecord<Item> found =
          path.matches() ? source.find(Item.oaiIdentifier(path.group(1))).orElse(null) : null;
      if (found == null || found.header().isDeleted()) {
        response.sendError(found == null ? 404 : 410);
      } else {
        answer(
            found.item().orElseThrow(),
            found.header(),
            requireNonNullElse(path.group(2), ""),
            response);
      }
    } catch (SQLException e) {
      log("The database failed", e);
      response.sendError(503);
    }
  }

  private void answer(Item item, OaiHeader header, String part, HttpServletResponse response)
      throws IOException {
    PublicationValues values = item.toPublication(site).asOf(LocalDate.now(ZoneOffset.UTC));
    String page = item.page(site);
    Signposting.Builder builder =
        Signposting.builder(values, page)
            .linkSet(page + "/linkset")
            .linkSetJson(page + "/linkset.json");
    for (RecordFormat format : formats.formats()) {
      builder.metadata(page + path(format), mediaType(format), format.info().namespace());
    }
    Signposting links = builder.build();
    String linkHeader = links.toHeader(page + part);
    if (!linkHeader.isEmpty()) {
      response.setHeader("Link", linkHeader);
    }
    Optional<RecordFormat> format =
        formats.formats().stream().filter(one -> path(one).equals(part)).findFirst();
    if (part.isEmpty()) {
      String title = item.title().replace("&", "&amp;").replace("<", "&lt;");
      send(
          response,
          "text/html; charset=UTF-8",
          PAGE.formatted(
              title, ScholarTags.of(values, page).toHtml(), links.toHtml(), item.file(site)));
    } else if (part.equals("/linkset")) {
      send(response, Signposting.LINK_SET, links.toLinkSet());
    } else if (part.equals("/linkset.json")) {
      send(response, Signposting.LINK_SET_JSON, links.toLinkSetJson());
    } else if (format.isPresent()) {
      response.setContentType(mediaType(format.get()).toString());
      format.get().write(values, header).orElseThrow().writeTo(response.getOutputStream());
    } else if (!item.file(site).equals(page + part)) {
      response.sendError(404);
    } else if (item.open()) {
      send(
          response,
          "text/plain",
          "The items are invented, and have no texts. A platform sends the PDF here.\n");
    } else {
      response.sendError(403);
    }
  }

  private static String path(RecordFormat format) {
    return "/" + format.info().prefix() + ".xml";
  }

  private static MediaType mediaType(RecordFormat format) {
    return format.equals(DataCite.FORMAT)
        ? MediaType.of("application/vnd.datacite.datacite+xml")
        : MediaType.XML;
  }

  private static void send(HttpServletResponse response, Object type, String body)
      throws IOException {
    response.setContentType(type.toString());
    response.getOutputStream().write(body.getBytes(UTF_8));
  }
}
