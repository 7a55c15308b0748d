package org.driversdk.validate.internal.structure;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.Syntax;
import org.driversdk.oai.OaiNames;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.RelationType;

/** The types of text in structure.tsv. */
final class SimpleTypes {
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)(T(?:(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00))?(Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?");

  private SimpleTypes() {}

  // Types derived from string keep their white space; the others lose it.
  static boolean accepts(String type, String text) {
    return switch (type) {
      case "string" -> true;
      case "text" -> !text.isEmpty();
      case "longitude", "latitude" ->
          text.trim().matches("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?")
              && Math.abs(Float.parseFloat(text)) <= (type.equals("latitude") ? 90 : 180);
      case "coarType" ->
          CoarType.fromUri(text.trim())
              .filter(coar -> coar.inOpenAire4().uri().equals(text.trim()))
              .isPresent();
      case "coarAccess" ->
          text.trim().startsWith("http:") && AccessLevel.fromCoarUri(text.trim()).isPresent();
      case "coarVersion" ->
          text.trim().startsWith("http:") && CoarVersion.fromUri(text.trim()).isPresent();
      case "role" ->
          ContributorRole.fromLabel(text).filter(role -> role.term().equals(text)).isPresent();
      case "relation" ->
          RelationType.fromTerm(text).filter(relation -> relation.term().equals(text)).isPresent();
      case "uri" -> Syntax.toAnyUri(text.trim()).equals(text.trim());
      case "setSpec" -> OaiNames.isSetSpec(text);
      case "prefix" -> OaiNames.isPrefix(text);
      case "email" -> OaiNames.isEmail(text);
      case "domain" -> OaiNames.domainOf("oai:" + text + ":x").filter(text::equals).isPresent();
      case "oaiIdentifier" -> OaiNames.domainOf(text).isPresent();
      case "language" -> text.isEmpty() || Syntax.isLanguageTag(text.trim());
      case "id" -> text.trim().matches("[\\p{L}_][\\p{L}\\d_.-]*");
      case "count" -> text.trim().matches("\\+?\\d+");
      case "positive" -> text.trim().matches("\\+?0*+\\d+");
      case "utc", "dateTime", "dateOrTime" -> isTime(type, text.trim());
      default -> List.of(type.split("\\|", -1)).contains(text);
    };
  }

  private static boolean isTime(String type, String text) {
    if (text.length() == 20 && Syntax.datestamp(text).isPresent()) {
      return true;
    }
    Matcher time = TIME.matcher(text);
    if (!time.matches() || Syntax.datestamp(time.group(1)).isEmpty()) {
      return false;
    }
    return time.group(2) == null
        ? !type.equals("dateTime")
        : !type.equals("utc") || "Z".equals(time.group(3));
  }
}
