package org.driversdk.validate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.validation.Schema;
import org.driversdk.model.DublinCore;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.harvest.Endpoint;
import org.driversdk.oai.internal.harvest.HarvestSettings;
import org.driversdk.oai.internal.harvest.HttpEndpoint;
import org.driversdk.oai.internal.xml.Spool;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceUnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * Checks records and repositories against a profile's rules. It never repairs what it judges. It is
 * immutable and thread-safe.
 */
public final class Validator {
  record Settings(
      Profile profile,
      List<Rule> rules,
      List<Rule> customRules,
      @Nullable Schema schema,
      @Nullable LinkCheck links,
      ReadOptions readOptions,
      @Nullable HttpClient client,
      long limit,
      int examples,
      boolean estimateRepairs,
      boolean aggregator) {}

  private final Settings settings;

  private Validator(Settings settings) {
    this.settings = settings;
  }

  /** Starts with the DRIVER profile. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the rules in force. */
  public List<Rule> rules() {
    return settings.rules();
  }

  /**
   * Returns every finding about one record's values, mandatory ones first, such as at deposit time.
   * No link is fetched.
   */
  public List<Finding> check(DublinCore record) {
    Validation validation = forOneRecord();
    validation.tally.begin("", true);
    validation.checkValues(new DcView(record), validation.tally);
    return validation.tally.findings();
  }

  /**
   * Returns every finding about one oai_dc or DIDL record, its XML included, mandatory ones first.
   */
  public List<Finding> check(OaiRecord record) {
    return forOneRecord().add(record).tally.findings();
  }

  /** Starts a validation of several files, streams or records. */
  public Validation start() {
    return new Validation(settings, new Tally(settings.rules(), settings.examples(), false));
  }

  /**
   * Validates a file or folder, as {@link Validation#add(Path)} reads it. The rules about the
   * repository are reported as not checked.
   */
  public Report validate(Path path) throws IOException {
    return start().add(path).report();
  }

  /** Validates a provider in this process, with no server. */
  public Report validate(OaiProvider provider) throws IOException {
    HarvestSettings immediate = new HarvestSettings();
    immediate.delay = Duration.ZERO;
    immediate.retries = 0;
    return new RepositoryCheck(start(), settings, immediate)
        .run(
            new Endpoint() {
              @Override
              public String baseUrl() {
                return provider.identity().baseUrl();
              }

              @Override
              public Spool fetch(String query, boolean post) throws IOException {
                Spool body = new Spool();
                try {
                  provider.handle(query, body);
                } catch (SourceUnavailableException e) {
                  throw new OaiException(e.getMessage() + ": " + e.getCause());
                }
                return body;
              }
            });
  }

  /**
   * Validates a live repository: its protocol, and all its oai_dc and DIDL records.
   *
   * @throws OaiException if the URL gives no OAI-PMH response at all
   * @throws IllegalArgumentException if it is not an http(s) URL
   */
  public Report validate(URI baseUrl) throws IOException {
    HarvestSettings patient = new HarvestSettings();
    patient.client = settings.client();
    patient.retries = 2;
    patient.delay = Duration.ofMillis(20);
    return new RepositoryCheck(start(), settings, patient).run(new HttpEndpoint(baseUrl, patient));
  }

  private Validation forOneRecord() {
    return new Validation(settings, new Tally(settings.rules(), Integer.MAX_VALUE, true));
  }

  /** Collects a validator's rules and settings. */
  public static final class Builder {
    private final Map<String, Rule> added = new LinkedHashMap<>();
    private final Set<String> disabled = new HashSet<>();
    private Profile profile = Profile.DRIVER;
    private @Nullable Schema schema;
    private @Nullable LinkCheck links;
    private @Nullable HttpClient client;
    private ReadOptions readOptions = ReadOptions.defaults();
    private long limit = Long.MAX_VALUE;
    private int examples = 5;
    private boolean estimateRepairs;
    private boolean aggregator;

    private Builder() {}

    /** Sets the profile. */
    public Builder profile(Profile profile) {
      this.profile = requireNonNull(profile);
      return this;
    }

    /** Adds a rule, in place of any with the same id. */
    public Builder rule(Rule rule) {
      added.put(rule.id(), rule);
      return this;
    }

    /** Turns a rule off. */
    public Builder disable(String id) {
      disabled.add(requireNonNull(id));
      return this;
    }

    /** Also validates each record's metadata by a schema, under {@code xml.structure}. */
    public Builder schema(Schema schema) {
      this.schema = requireNonNull(schema);
      return this;
    }

    /** Also fetches records' URLs; {@code dc.identifier} then fails if none answers. */
    public Builder checkLinks(LinkCheck settings) {
      links = requireNonNull(settings);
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
      readOptions = requireNonNull(options);
      return this;
    }

    /** Sets the HTTP client for a live repository. */
    public Builder httpClient(HttpClient client) {
      this.client = requireNonNull(client);
      return this;
    }

    /**
     * Returns the validator.
     *
     * @throws IllegalArgumentException if a rule to turn off does not exist
     */
    public Validator build() {
      Map<String, Rule> rules = new LinkedHashMap<>();
      Set<String> unknown = new TreeSet<>(disabled);
      for (BuiltIn known : BuiltIn.values()) {
        unknown.remove(known.rule.id());
        if (known.isIn(profile)) {
          rules.put(known.rule.id(), known.rule);
        }
      }
      unknown.removeAll(added.keySet());
      if (!unknown.isEmpty()) {
        throw new IllegalArgumentException("no such rule: " + String.join(", ", unknown));
      }
      rules.putAll(added);
      rules.keySet().removeAll(disabled);
      return new Validator(
          new Settings(
              profile,
              List.copyOf(rules.values()),
              rules.values().stream().filter(rule -> rule.check != null).toList(),
              schema,
              links,
              readOptions,
              client,
              limit,
              examples,
              estimateRepairs,
              aggregator));
    }
  }
}
