package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.driversdk.model.LiteralName;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Addresses;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.code.NameIdentifiers;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a field of names: splits it, reads each name, and makes sure that the result reads back the
 * same.
 */
public final class NameNormalizer {
  private static final int LONGEST_NAME = 400;
  // Figshare's number of an author, and the dash that OJS demands of a person with one name.
  private static final Pattern FILLER =
      Pattern.compile(" \\(\\d{5,12}\\)$|^[\\p{Pd}._*]{1,3} ?[,，،] ?| ?[,，،] ?[\\p{Pd}._*]{1,3}$");
  private static final Pattern ONLY_MARKS = Pattern.compile("[-.?_*]+");
  private static final Pattern ACRONYM = Pattern.compile("\\p{L}{1,3}");
  private static final String STANDARD_FORM = "written in the standard form";

  private NameNormalizer() {}

  /** Reads a field of names. */
  public static Reading<List<Name>> normalize(String input, NameStyle style, NameContext context) {
    String text = input.strip();
    PersonName plain = context.allowsShortCut(text) ? readPlain(text) : null;
    return plain == null
        ? inFull(input, style, context)
        : Reading.certain(input, List.of(plain), plain.format(style), STANDARD_FORM);
  }

  /**
   * Tells whether a text says that there is no value, as "unknown" does. Two or three capitals may
   * be an acronym.
   */
  public static boolean meansNone(String text) {
    return text.length() < 20
        && (ONLY_MARKS.matcher(text.strip()).matches()
            || (WordKind.PLACEHOLDER.has(text) && !ACRONYM.matcher(text.strip()).matches()));
  }

  /** Reads one name; several are unresolved. */
  public static Reading<Name> single(String input, NameContext context) {
    return Reading.single(
        normalize(input, NameStyle.DRIVER, context), name -> '"' + name.toString() + '"');
  }

  /** Reads text that is known to be one person's name. */
  public static Reading<Name> person(String input, NameContext context) {
    Reading<Name> read = single(input, context);
    String text = Addresses.remove(TextNormalizer.clean(input));
    if (read.found() instanceof PersonName
        || (read.found() == null && read.candidates().isEmpty())
        || text.length() > LONGEST_NAME
        || Casing.hasCaselessLetters(text)) {
      return read.candidates().isEmpty()
          ? read
          : Reading.guessed(input, LiteralName.of(text), "left as given: its parts are unclear");
    }
    Name person = SingleName.person(text, context, new Doubts());
    return Reading.guessed(
        input,
        person == null ? LiteralName.of(text) : person,
        "read as one person, as the source says");
  }

  /** Reads it without the short cut for plain names. */
  public static Reading<List<Name>> inFull(String input, NameStyle style, NameContext context) {
    Reading<String> cleaned = TextNormalizer.normalize(input);
    String text = FILLER.matcher(Addresses.remove(cleaned.value().orElse(""))).replaceAll("");
    Doubts doubts = new Doubts();
    if (cleaned.status() == Status.GUESSED) {
      doubts.add(cleaned.note());
    }
    List<Name> names = read(text, context, doubts);
    if (names.isEmpty()) {
      return Reading.unresolved(input, "not a name");
    }
    String written = names.get(0).format(style);
    if (names.size() == 1 && written.equals(input)) {
      return Reading.of(
          input,
          names,
          doubts.isEmpty() || names.get(0) instanceof PersonName ? Status.VALID : Status.GUESSED,
          doubts.toString());
    }

    // What is written just as it was read needs no second reading.
    boolean asRead = names.size() == 1 && written.equals(text) && text.equals(cleaned.found());
    for (Name name : names) {
      if (!asRead && !readsBack(name, style, context)) {
        return Reading.guessed(
            input, List.of(LiteralName.of(text)), "left as given: its parts are unclear");
      }
    }
    return doubts.isEmpty()
        ? Reading.of(
            input, names, Status.CONVERTED, names.size() > 1 ? "several names" : STANDARD_FORM)
        : Reading.guessed(input, names, doubts.toString()).because(doubts.cause());
  }

  /** Reads a name whose given and family parts are known. */
  public static Reading<Name> fromParts(String given, String family, NameContext context) {
    String first = Addresses.remove(TextNormalizer.clean(given));
    String last = Addresses.remove(TextNormalizer.clean(family));
    if (WordKind.PLACEHOLDER.has(last) && WordKind.PLACEHOLDER.has(first)) {
      return Reading.unresolved(last + ", " + first, "not a name");
    }
    if (first.isEmpty() || last.isEmpty()) {
      return last.indexOf(' ') > 0 && !last.contains(",") && !Organizations.isOrganization(last)
          ? Reading.guessed(family, LiteralName.of(last), "a family name alone")
          : single(first.isEmpty() ? family : given, context);
    }
    String input = last + ", " + first;
    Doubts doubts = new Doubts();
    Name name = null;
    if (input.length() <= LONGEST_NAME) {
      name =
          Casing.hasCaselessLetters(input)
              ? PersonName.of(first, last)
              : SingleName.person(input, context, doubts);
    }
    if (name == null) {
      return Reading.guessed(input, LiteralName.of(input), "left as given: its parts are unclear");
    }
    return doubts.isEmpty()
        ? Reading.certain(input, name, name.toString(), STANDARD_FORM)
        : Reading.guessed(input, name, doubts.toString());
  }

  private static boolean readsBack(Name name, NameStyle style, NameContext context) {
    String written = name.format(style);
    // A plain name always reads back, and showing that it is one costs far less than reading it.
    PersonName plain =
        name instanceof PersonName ? readPlain(name.format(NameStyle.FAMILY_GIVEN)) : null;
    if (plain != null && plain.format(style).equals(written)) {
      return true;
    }
    List<Name> again =
        TextNormalizer.clean(written).equals(written)
            ? read(written, context, new Doubts())
            : List.of();
    return again.size() == 1 && again.get(0).format(style).equals(written);
  }

  private static @Nullable PersonName readPlain(String text) {
    PersonName name = PlainName.read(text);
    return name != null && TextNormalizer.isPlain(text) ? name : null;
  }

  private static List<Name> read(String text, NameContext context, Doubts doubts) {
    List<Name> names = new ArrayList<>(1);
    for (String segment :
        (Syntax.isAbsoluteUri(text) && !text.contains(",")) || context.isOrganization(text)
            ? List.of(text)
            : NameLists.segments(text)) {
      List<String> pieces =
          context.isOrganization(segment)
              ? List.of(segment)
              : NameLists.split(NameLists.withoutOthers(segment, doubts), doubts);
      for (String piece : pieces) {
        Doubts own = new Doubts();
        Name name =
            piece.length() > LONGEST_NAME
                ? SingleName.asGiven(piece, "too long for a name", own)
                : SingleName.read(piece, context, own);
        Name previous = names.isEmpty() ? null : names.get(names.size() - 1);
        Name annotated =
            name != null && pieces.size() == 1 && previous instanceof PersonName
                ? attach(name, previous, doubts)
                : null;
        if (annotated != null) {
          names.set(names.size() - 1, annotated);
        } else if (name != null) {
          names.add(name);
          doubts.addAll(own);
        }
      }
    }
    return List.copyOf(names);
  }

  // OJS writes "Family, Given; Affiliation".
  private static @Nullable Name attach(Name next, Name person, Doubts doubts) {
    Optional<Name> identified =
        next instanceof LiteralName
            ? NameIdentifiers.add(person, next.toString())
            : Optional.empty();
    if (identified.isPresent()
        && person.identifiers().size() + person.otherIdentifiers().size() < 8) {
      return identified.get();
    }
    boolean acronym =
        next instanceof LiteralName
            && Casing.isCapitals(next.toString())
            && !next.toString().contains(" ");
    if ((next instanceof OrganizationName
            || acronym
            || (next instanceof LiteralName && Organizations.seemsOrganization(next.toString())))
        && person.affiliations().size() < 8) {
      doubts.add("an organisation after a person read as the affiliation");
      return person.withAffiliation(next.toString());
    }
    return null;
  }
}
