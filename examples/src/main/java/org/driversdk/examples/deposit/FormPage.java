package org.driversdk.examples.deposit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.driversdk.validate.Problem;
import org.driversdk.validate.Severity;

/** The form's HTML. Every text that was typed, or that a problem has, is escaped. */
final class FormPage {
  private record Box(String field, int count, String english, String spanish) {}

  private static final List<Box> BOXES =
      List.of(
          new Box("dc.title", 1, "Title", "Título"),
          new Box("dc.contributor.author", 3, "Author", "Autor"),
          new Box("dc.date.issued", 1, "Date of publication", "Fecha de publicación"),
          new Box("dc.type", 1, "Type", "Tipo"),
          new Box("dc.identifier.uri", 1, "Web address or DOI", "Dirección web o DOI"),
          new Box("dc.language", 1, "Language", "Idioma"),
          new Box("dc.description.abstract", 1, "Abstract", "Resumen"),
          new Box("dc.rights.accessRights", 1, "Access", "Acceso"),
          new Box("dc.date.embargoEnd", 1, "End of the embargo", "Fin del embargo"));

  private static final String STYLE =
      """
      body{font:16px/1.4 sans-serif;max-width:44em;margin:1.5em auto;padding:0 1em}
      label{display:block;margin-top:.8em;font-weight:bold}
      input{width:100%;box-sizing:border-box;padding:.35em;font:inherit}
      input[aria-invalid=true]{border:2px solid #b00020}
      ul{list-style:none;margin:.2em 0;padding:0}
      li{margin:.2em 0;padding:.1em .6em;border-left:4px solid #777;overflow-wrap:anywhere}
      .ERROR{border-color:#b00020;background:#fdecee}.WARNING{border-color:#a86400;background:#fff4e0}
      button{margin:1em .5em 0 0;padding:.4em 1em;font:inherit}
      """;

  private final Map<String, List<String>> form;
  private final List<Problem> rest;
  private final boolean spanish;
  private final StringBuilder html = new StringBuilder();

  FormPage(Map<String, List<String>> form, List<Problem> problems, Locale locale) {
    this.form = form;
    rest = new ArrayList<>(problems);
    spanish = locale.getLanguage().equals("es");
  }

  String html() {
    String title = say("Deposit a work", "Depositar un documento");
    html.append(
        "<!doctype html><html lang=%s><meta charset=utf-8><meta name=viewport content='width=device-width'><title>%s</title><style>%s</style><h1>%s</h1>"
            .formatted(say("en", "es"), title, STYLE, title));
    if (!form.isEmpty()) {
      boolean refused = rest.stream().anyMatch(problem -> problem.level() == Severity.ERROR);
      html.append("<p role=status>")
          .append(
              refused
                  ? say("Please mend the errors below.", "Corrija los errores indicados.")
                  : say("This record can be deposited.", "Este registro se puede depositar."))
          .append("</p>");
    }
    html.append("<form method=post>");
    BOXES.forEach(
        box -> IntStream.rangeClosed(1, box.count()).forEach(occurrence -> box(box, occurrence)));
    if (!rest.isEmpty()) {
      html.append("<h2>").append(say("Other points", "Otras observaciones")).append("</h2>");
      list("rest", rest);
    }
    return html.append(
            "<button>%s</button><button formaction='?lang=%s'>%s</button></form></html>"
                .formatted(say("Check", "Comprobar"), say("es", "en"), say("Español", "English")))
        .toString();
  }

  private void box(Box box, int occurrence) {
    List<String> typed = form.getOrDefault(box.field(), List.of());
    List<Problem> own =
        rest.stream()
            .filter(
                problem ->
                    problem.field().equals(box.field()) && problem.occurrence() == occurrence)
            .toList();
    rest.removeAll(own);
    String id = box.field() + "-" + occurrence;
    html.append(
        "<label for=%1$s>%2$s</label><input id=%1$s name=%3$s value=\"%4$s\" aria-invalid=%5$s aria-describedby=%1$s-problems>"
            .formatted(
                id,
                say(box.english(), box.spanish()) + (box.count() > 1 ? " " + occurrence : ""),
                box.field(),
                escape(occurrence <= typed.size() ? typed.get(occurrence - 1) : ""),
                own.stream().anyMatch(problem -> problem.level() == Severity.ERROR)));
    list(id + "-problems", own);
  }

  private void list(String id, List<Problem> problems) {
    html.append("<ul id=").append(id).append('>');
    for (Problem problem : problems) {
      String level =
          switch (problem.level()) {
            case ERROR -> "Error";
            case WARNING -> say("Please check", "Aviso");
            case ADVICE -> say("Advice", "Consejo");
          };
      html.append(
          "<li class=%s><b>%s:</b> %s</li>"
              .formatted(problem.level(), level, escape(problem.message())));
    }
    html.append("</ul>");
  }

  private String say(String english, String inSpanish) {
    return spanish ? inSpanish : english;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
