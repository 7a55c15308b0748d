package org.driversdk.validate.internal.tally;

import java.util.List;
import java.util.function.Function;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.oai.OaiRecord;
import org.driversdk.validate.Level;
import org.driversdk.validate.RepositoryInfo;

/** A rule and its check; {@code Rule} shows it to users. */
public record RuleSpec(String id, Level level, String requirement, Scope scope, Check check) {
  /** How a rule is decided. */
  public sealed interface Check permits BuiltIn, OfValues, OfFound, OfRecord, OfRepository {}

  /** A user's check of oai_dc values. */
  public record OfValues(Function<DublinCore, List<String>> offending) implements Check {}

  /** A user's check of what a reader finds. */
  public record OfFound(Function<FoundRecord, List<String>> offending) implements Check {}

  /** A user's check of a whole record. */
  public record OfRecord(Function<OaiRecord, List<String>> offending) implements Check {}

  /** A user's check of a repository. */
  public record OfRepository(Function<RepositoryInfo, List<String>> offending) implements Check {}
}
