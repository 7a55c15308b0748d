package org.driversdk.validate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.validation.Schema;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PublicationValues;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.internal.client.HarvestSettings;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.validate.internal.probe.RepositoryCheck;
import org.driversdk.validate.internal.run.Run;
import org.driversdk.validate.internal.run.Settings;
import org.driversdk.validate.internal.run.Target;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.RuleSpec;
import org.driversdk.validate.internal.tally.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Checks records and repositories against a profile's rules. It never repairs what it judges. It is
 * immutable and thread-safe.
 */
public final class Validator {
  // Values have no header yet, and a format asks for one.
  private static final OaiHeader NO_HEADER =
      OaiHeader.of("oai:local.invalid:values", Instant.EPOCH);

  private final RuleSet ruleSet;
  private final Settings settings;
  private final HarvestSettings http;

  private Validator(RuleSet ruleSet, Settings settings, HarvestSettings http) {
    this.ruleSet = ruleSet;
    this.settings = settings;
    this.http = http;
  }

  /** Starts with the DRIVER profile. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the rules in force. */
  public List<Rule> rules() {
    return settings.rules().stream().map(Rule::new).toList();
  }

  /**
   * Returns every finding about one record's values, mandatory ones first, such as at deposit time.
   * No link is fetched. A rule about values that needs another format gives a finding that says so.
   *
   * @throws IllegalArgumentException naming the rule set's format, if it has no rule about values
   */
  public List<Finding> check(DublinCore record) {
    requireNonNull(record, "record");
    Run run = new Run(settings, true);
    run.checkValues(record);
    return findings(run, "Dublin Core alone");
  }

  /**
   * Returns every finding about one record, its XML included, mandatory ones first.
   *
   * @throws IllegalArgumentException naming the rule set's format, if the record is live and in
   *     another format, or no rule applies to it
   */
  public List<Finding> check(OaiRecord record) {
    requireNonNull(record, "record");
    Run run = new Validation(ruleSet, new Run(settings, true)).add(record).run;
    if (run.totals.other > 0) {
      throw notApplicable(
          record
              .metadata()
              .map(xml -> "XML in the namespace " + xml.namespace())
              .orElse("a record without metadata"));
    }
    return record.header().isDeleted() ? findings(run) : findings(run, "this record");
  }

  /**
   * Returns every finding about typed values as the rule set's format writes them, mandatory ones
   * first. If the set has no {@link RecordFormat}, they are checked as Dublin Core.
   *
   * @throws IllegalArgumentException naming the rule set's format, if it has no rule about values
   */
  public List<Finding> check(PublicationValues values) {
    requireNonNull(values, "values");
    XmlFragment xml =
        Optional.ofNullable(ruleSet.target)
            .map(Target::writer)
            .flatMap(format -> format.write(values, NO_HEADER))
            .orElse(null);
    if (xml == null) {
      return check(values.toDublinCore());
    }
    Run run = new Run(settings, true);
    run.checkContent(OaiRecord.of(NO_HEADER, xml));
    return findings(run, "these values");
  }

  /**
   * Checks a deposit form: normalizes it, checks the values, and returns what the depositor should
   * mend or look at. The errors come first, and each level is in the order of the form. No link is
   * fetched.
   *
   * <p>The messages are in English and Spanish. A file {@code driver-messages_LOCALE.properties} at
   * the root of the class path adds a language or changes a message.
   *
   * @throws IllegalArgumentException naming the rule set's format, if it has no rule about values
   */
  public List<Problem> check(FoundRecord form, Locale locale) {
    requireNonNull(form, "form");
    requireNonNull(locale, "locale");
    NormalizedRecord record = settings.normalizer().normalize(form);
    return new FormCheck(form, settings.normalizer().crosswalk(), record.ledger(), locale)
        .with(check(record.values()));
  }

  /** Starts a validation of several files, streams or records. */
  public Validation start() {
    return new Validation(ruleSet, new Run(settings, false));
  }

  /**
   * Validates a file or folder, as {@link Validation#add(Path)} reads it. The rules about the
   * repository are reported as not checked.
   */
  public Report validate(Path path) throws IOException {
    requireNonNull(path, "path");
    return start().add(path).report();
  }

  /** Validates a provider in this process, with no server. */
  public Report validate(OaiProvider provider) throws IOException {
    requireNonNull(provider, "provider");
    Validation validation = start();
    RepositoryCheck.of(validation.run, provider);
    return validation.report();
  }

  /**
   * Validates a live repository: its protocol, and all its records in the rule set's formats.
   *
   * @throws OaiException if the URL gives no OAI-PMH response at all
   * @throws IllegalArgumentException if it is not an http(s) URL
   */
  public Report validate(URI baseUrl) throws IOException {
    requireNonNull(baseUrl, "baseUrl");
    Validation validation = start();
    RepositoryCheck.of(validation.run, baseUrl, http.copy());
    return validation.report();
  }

  private List<Finding> findings(Run run, String given) {
    if (!run.tally.hasLooked() && run.tally.findings().isEmpty()) {
      throw notApplicable(given);
    }
    return findings(run);
  }

  private IllegalArgumentException notApplicable(String given) {
    return new IllegalArgumentException(
        "the rule set "
            + ruleSet.id()
            + " checks "
            + settings.metadataPrefix()
            + " records, and none of its rules applies to "
            + given);
  }

  private static List<Finding> findings(Run run) {
    return run.tally.findings().stream().map(Finding::new).toList();
  }

  /** Collects a validator's rules and settings. */
  public static final class Builder {
    private final Map<String, Rule> added = new LinkedHashMap<>();
    private final Set<String> disabled = new HashSet<>();
    private final HarvestSettings http = new HarvestSettings();
    private RuleSet ruleSet = RuleSet.of(Profile.DRIVER);
    private RecordNormalizer normalizer = RecordNormalizer.builder().build();
    private @Nullable Schema schema;
    private @Nullable LinkCheck links;

    private ReadOptions readOptions = ReadOptions.defaults();
    private long limit = Long.MAX_VALUE;
    private int examples = 5;
    private int threads = 1;
    private boolean estimateRepairs;
    private boolean aggregator;

    private Builder() {}

    /** Sets the profile. */
    public Builder profile(Profile profile) {
      requireNonNull(profile, "profile");
      return rules(RuleSet.of(profile));
    }

    /** Sets a rule set in place of the profile. */
    public Builder rules(RuleSet rules) {
      ruleSet = requireNonNull(rules, "rules");
      return this;
    }

    /** Adds a rule, in place of any with the same id. */
    public Builder rule(Rule rule) {
      requireNonNull(rule, "rule");
      added.put(rule.id(), rule);
      return this;
    }

    /** Turns a rule off. */
    public Builder disable(String id) {
      disabled.add(requireNonNull(id, "id"));
      return this;
    }

    /** Also validates each record's metadata by a schema, under {@code xml.structure}. */
    public Builder schema(Schema schema) {
      this.schema = requireNonNull(schema, "schema");
      return this;
    }

    /** Also fetches records' URLs; {@code dc.identifier} then fails if none answers. */
    public Builder checkLinks(LinkCheck settings) {
      links = requireNonNull(settings, "settings");
      return this;
    }

    /**
     * Stops after so many records; the report then says that it is a sample.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public Builder limit(long records) {
      if (records < 1) {
        throw new IllegalArgumentException("the limit must be positive: " + records);
      }
      limit = records;
      return this;
    }

    /**
     * Sets how many findings a report keeps for each rule; by default 5. Counts are always exact.
     */
    public Builder maxExamples(int count) {
      examples = count;
      return this;
    }

    /**
     * Sets whether to normalize each failing record, to count those that this would repair. It is
     * off by default, because it takes longer than validating.
     */
    public Builder estimateRepairs(boolean estimate) {
      estimateRepairs = estimate;
      return this;
    }

    /** Says that the repository is an aggregator, so that every record needs provenance. */
    public Builder aggregator(boolean aggregator) {
      this.aggregator = aggregator;
      return this;
    }

    /**
     * Sets the limits for reading. The options' listener and strictness are not used: faults become
     * findings.
     */
    public Builder readOptions(ReadOptions options) {
      readOptions = requireNonNull(options, "options");
      return this;
    }

    /** Sets the HTTP client for a live repository. */
    public Builder httpClient(HttpClient client) {
      http.client = requireNonNull(client, "client");
      return this;
    }

    /**
     * Sends a header to a live repository, as {@link Harvester.Builder#header} does. A user and
     * password may stand in the URL.
     */
    public Builder header(String name, String value) {
      requireNonNull(name, "name");
      requireNonNull(value, "value");
      http.header(name, value);
      return this;
    }

    /**
     * Sets the longest {@code Retry-After} to obey; by default 10 minutes. A longer one ends the
     * validation with an exception.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Builder maxWait(Duration wait) {
      requireNonNull(wait, "wait");
      if (wait.isNegative()) {
        throw new IllegalArgumentException("must not be negative: " + wait);
      }
      http.maxWait = wait;
      return this;
    }

    /**
     * Sets how many threads check a file or folder; by default 1. The report is the same, but rules
     * of one's own must be thread-safe. A limit or a link check uses one.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public Builder threads(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("the number of threads must be positive: " + count);
      }
      threads = count;
      return this;
    }

    /**
     * Sets the normalizer that reads forms, suggests fixes and estimates repairs; by default one
     * without settings. Its clock says whether an embargo has ended.
     */
    public Builder normalizer(RecordNormalizer normalizer) {
      this.normalizer = requireNonNull(normalizer, "normalizer");
      return this;
    }

    /**
     * Returns the validator.
     *
     * @throws IllegalArgumentException if a rule to turn off does not exist
     */
    public Validator build() {
      Map<String, Rule> rules = new LinkedHashMap<>();
      ruleSet.rules().forEach(rule -> rules.put(rule.id(), rule));
      rules.putAll(added);
      Set<String> unknown = new TreeSet<>(disabled);
      unknown.removeAll(rules.keySet());
      Arrays.stream(BuiltIn.values()).forEach(known -> unknown.remove(known.spec().id()));
      if (!unknown.isEmpty()) {
        throw new IllegalArgumentException("no such rule: " + String.join(", ", unknown));
      }
      rules.keySet().removeAll(disabled);
      List<RuleSpec> specs = rules.values().stream().map(rule -> rule.spec).toList();
      Set<Scope> scopes = EnumSet.noneOf(Scope.class);
      specs.forEach(spec -> scopes.add(spec.scope()));
      return new Validator(
          ruleSet,
          new Settings(
              ruleSet.metadataPrefix(),
              ruleSet.format().orElse(null),
              Target.all(ruleSet.target, ruleSet.metadataPrefix(), specs),
              specs,
              scopes,
              schema,
              links == null ? null : links.options(),
              ruleSet.target == null
                  ? readOptions
                  : readOptions.toBuilder()
                      .bareRecords(readOptions.bareRecords().or(ruleSet.target::isBareRecord))
                      .build(),
              normalizer,
              limit,
              threads,
              examples,
              estimateRepairs,
              aggregator),
          http.copy());
    }
  }
}
