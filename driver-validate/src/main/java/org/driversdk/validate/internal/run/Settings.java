package org.driversdk.validate.internal.run;

import java.util.List;
import java.util.Set;
import javax.xml.validation.Schema;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.ReadOptions;
import org.driversdk.validate.internal.tally.RuleSpec;
import org.driversdk.validate.internal.tally.Scope;
import org.jspecify.annotations.Nullable;

/** A validator's rules and settings. {@code Validator.Builder} documents each. */
public record Settings(
    String metadataPrefix,
    @Nullable FormatInfo format,
    List<Target> targets,
    List<RuleSpec> rules,
    Set<Scope> scopes,
    @Nullable Schema schema,
    LinkChecker.@Nullable Options links,
    ReadOptions readOptions,
    RecordNormalizer normalizer,
    long limit,
    int threads,
    int examples,
    boolean estimateRepairs,
    boolean aggregator) {
  boolean isForBothFormats() {
    return targets.contains(Target.OPENAIRE) && targets.contains(Target.DUBLIN_CORE);
  }
}
