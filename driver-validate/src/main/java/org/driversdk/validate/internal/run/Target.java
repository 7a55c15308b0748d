package org.driversdk.validate.internal.run;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.openaire.OpenAire;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.RuleSpec;
import org.driversdk.validate.internal.tally.Scope;
import org.jspecify.annotations.Nullable;

/**
 * A format whose records a rule set checks.
 *
 * @param name what messages call it
 * @param reader null if there is none, so that rules can look only at the XML
 * @param writer null if the library cannot write the format
 */
public record Target(
    String name,
    Predicate<XmlNode> matches,
    @Nullable RecordReader reader,
    @Nullable RecordFormat writer) {
  static final Target DUBLIN_CORE =
      new Target(OaiDc.INFO.prefix(), OaiDc::matches, OaiDc.READER, OaiDc.FORMAT);
  static final Target DIDL =
      new Target("DIDL", root -> root.name().equals("DIDL"), Didl.READER, Didl.FORMAT);
  static final Target OPENAIRE =
      new Target(OpenAire.INFO.prefix(), OpenAire::matches, OpenAire.READER, OpenAire.FORMAT);
  private static final Map<FormatInfo, Target> KNOWN =
      Map.of(
          OaiDc.INFO,
          DUBLIN_CORE,
          Didl.INFO,
          DIDL,
          OpenAire.INFO,
          OPENAIRE,
          Mods.INFO,
          new Target(Mods.INFO.prefix(), Mods.READER::matches, Mods.READER, Mods.FORMAT));

  /** Returns a format that is known by its namespace. */
  public static Target of(FormatInfo format) {
    return known(other -> other.namespace().equals(format.namespace()))
        .orElseGet(
            () ->
                new Target(
                    format.prefix(),
                    root -> root.namespace().equals(format.namespace()),
                    null,
                    null));
  }

  /**
   * Returns a format with a reader. A record in its namespace counts even if the reader refuses it.
   */
  public static Target of(FormatInfo format, RecordReader reader) {
    Target known = of(format);
    return reader.equals(known.reader)
        ? known
        : new Target(
            format.prefix(),
            root -> root.namespace().equals(format.namespace()) || accepts(reader, root),
            reader,
            known.writer);
  }

  /** Returns a format that can be written too. The library's own keep their writers. */
  public static Target of(RecordFormat format, RecordReader reader) {
    Target read = of(format.info(), reader);
    return KNOWN.containsValue(read) ? read : new Target(read.name, read.matches, reader, format);
  }

  private static boolean accepts(RecordReader reader, XmlNode root) {
    try {
      return reader.matches(root);
    } catch (RuntimeException e) {
      // For a record in the format's namespace, it fails again where that is reported.
      return false;
    }
  }

  /**
   * Tells whether an element that stands in a file without a header is a record of a stranger's
   * format.
   */
  public boolean isBareRecord(XmlNode root) {
    return !KNOWN.containsValue(this)
        && (reader == null ? matches.test(root) : accepts(reader, root));
  }

  /**
   * Returns a format of which only the prefix is given; empty unless it is one of the library's.
   */
  public static Optional<Target> ofPrefix(String prefix) {
    return known(format -> format.prefix().equals(prefix));
  }

  private static Optional<Target> known(Predicate<FormatInfo> which) {
    return KNOWN.entrySet().stream()
        .filter(known -> which.test(known.getKey()))
        .map(Map.Entry::getValue)
        .findAny();
  }

  /**
   * Returns the formats that a set checks: its own, and beside oai_dc or oai_openaire those that
   * its built-in rules are about.
   *
   * @param own null if the set names only a prefix that is not known
   */
  public static List<Target> all(@Nullable Target own, String prefix, List<RuleSpec> rules) {
    Set<Target> all = new LinkedHashSet<>();
    Optional.ofNullable(own).ifPresent(all::add);
    boolean builtIn = own == null || List.of(DUBLIN_CORE, OPENAIRE).contains(own);
    if (all.contains(DUBLIN_CORE) || (builtIn && has(rules, Scope.VALUES))) {
      Collections.addAll(all, DUBLIN_CORE, DIDL);
    }
    if (builtIn && has(rules, Scope.OPENAIRE4_RESOURCE)) {
      all.add(OPENAIRE);
    } else if (own == null) {
      // A prefix does not show a namespace, so the set takes any that is not another format's.
      all.add(
          new Target(
              prefix,
              root -> KNOWN.values().stream().noneMatch(known -> known.matches.test(root)),
              null,
              null));
    }
    return List.copyOf(all);
  }

  private static boolean has(List<RuleSpec> rules, Scope scope) {
    return rules.stream()
        .anyMatch(rule -> rule.scope() == scope && rule.check() instanceof BuiltIn);
  }
}
