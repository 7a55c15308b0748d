package org.driversdk.validate;

import static java.util.Objects.requireNonNull;

import org.driversdk.model.FieldNames;
import org.driversdk.model.ledger.Reason;

/**
 * Something in a deposit form that its depositor should mend or look at. Its texts are plain text,
 * and must be escaped for HTML.
 *
 * @param field the form's own name of the field; one of the {@link FieldNames} if the form has no
 *     field for a value that is missing; empty if the problem is about the whole record
 * @param occurrence which of the fields with that name it is, counted from 1; 0 if the form has
 *     none
 * @param detail the key of the field's detail; empty for the value itself
 * @param text the text as it was typed
 * @param code the {@linkplain Reason#code code of a reason} or the {@linkplain Rule#id id of a
 *     rule}, which stay the same in later releases
 * @param level how much it weighs
 * @param proposed a text to put in the place of the typed one, or for the code {@code unmapped} the
 *     name of the field that was probably meant; empty if there is none
 * @param message what to tell the depositor, in their language
 */
public record Problem(
    String field,
    int occurrence,
    String detail,
    String text,
    String code,
    Severity level,
    String proposed,
    String message) {
  /** Checks that no part is null. */
  public Problem {
    requireNonNull(field, "field");
    requireNonNull(detail, "detail");
    requireNonNull(text, "text");
    requireNonNull(code, "code");
    requireNonNull(level, "level");
    requireNonNull(proposed, "proposed");
    requireNonNull(message, "message");
  }
}
