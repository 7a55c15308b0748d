package org.driversdk.validate.internal.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * The messages for depositors in one language. They are read here and not by {@code
 * ResourceBundle}, which would fall back on the machine's language and let one file hide another of
 * the same name.
 */
public final class Messages {
  private static final String BUNDLE = "driver-messages";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(text|proposed|field)}");
  private static final ResourceBundle.Control NAMING =
      ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  /** From the reader's own region to English. */
  private final List<Properties> languages = new ArrayList<>();

  /** Reads the files of a locale. */
  public Messages(Locale locale) {
    for (Locale candidate : NAMING.getCandidateLocales(BUNDLE, locale)) {
      Properties language = new Properties();
      String file = NAMING.toBundleName(BUNDLE, candidate) + ".properties";
      try {
        read(Messages.class.getResource("/org/driversdk/validate/" + file), language);
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        read(loader == null ? null : loader.getResource(file), language);
      } catch (IOException | IllegalArgumentException e) {
        throw new IllegalStateException(file + " cannot be read: " + e, e);
      }
      languages.add(language);
    }
  }

  private static void read(@Nullable URL file, Properties into) throws IOException {
    if (file != null) {
      try (Reader text = new InputStreamReader(file.openStream(), UTF_8.newDecoder())) {
        into.load(text);
      }
    }
  }

  /**
   * Returns the message of the first key that has one, in the nearest language. A message is passed
   * over if one of its placeholders has no value.
   */
  public Optional<String> find(List<String> keys, Map<String, String> values) {
    return languages.stream()
        .flatMap(
            language -> keys.stream().flatMap(key -> Stream.ofNullable(language.getProperty(key))))
        .filter(
            message ->
                PLACEHOLDER
                    .matcher(message)
                    .results()
                    .noneMatch(name -> value(name, values).isBlank()))
        .findFirst()
        .map(
            message ->
                PLACEHOLDER
                    .matcher(message)
                    .replaceAll(
                        name -> Matcher.quoteReplacement(Syntax.excerpt(value(name, values)))));
  }

  private static String value(MatchResult placeholder, Map<String, String> values) {
    return values.getOrDefault(placeholder.group(1), "").strip();
  }
}
