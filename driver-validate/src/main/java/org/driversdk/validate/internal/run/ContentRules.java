package org.driversdk.validate.internal.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.driversdk.model.DublinCore;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.validate.RepositoryInfo;
import org.driversdk.validate.internal.rules.DcRules;
import org.driversdk.validate.internal.rules.DcView;
import org.driversdk.validate.internal.rules.NameRules;
import org.driversdk.validate.internal.rules.OpenAireRules;
import org.driversdk.validate.internal.rules.ResourceRules;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.RuleSpec;
import org.driversdk.validate.internal.tally.Scope;
import org.driversdk.validate.internal.tally.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Takes what a record holds through the rules about it. A rule that cannot look is counted as such.
 */
final class ContentRules {
  private final Settings settings;
  private final List<RuleSpec> ownRules = new ArrayList<>();
  private final List<RuleSpec> ofDublinCore = new ArrayList<>();
  private final List<RuleSpec> ofOpenAire = new ArrayList<>();
  private final NameRules nameRules = new NameRules();
  private final Set<Scope> touched;

  ContentRules(Settings settings, Set<Scope> touched) {
    this.settings = settings;
    this.touched = touched;
    for (RuleSpec rule : settings.rules()) {
      if (!(rule.check() instanceof BuiltIn)) {
        ownRules.add(rule);
      } else if (rule.scope() == Scope.VALUES || rule.scope() == Scope.OPENAIRE3_VALUES) {
        ofDublinCore.add(rule);
      } else if (rule.scope() == Scope.OPENAIRE4_RESOURCE) {
        ofOpenAire.add(rule);
      }
    }
  }

  /**
   * Checks a record of one of the set's formats, and returns the Dublin Core that the built-in
   * rules saw.
   */
  @Nullable DcView check(Target target, XmlFragment xml, @Nullable DublinCore own, Tally tally) {
    Contents contents = new Contents(settings, target, xml, own);
    boolean isResource = target.equals(Target.OPENAIRE);
    DcView view = null;
    if (target.equals(Target.DIDL) && own == null) {
      ofDublinCore.forEach(rule -> tally.couldNotLook(rule, "a DIDL document has no oai_dc"));
    } else if (own != null || !(ofDublinCore.isEmpty() || isResource)) {
      view = checkDublinCore(contents, tally);
    }
    if (isResource) {
      touched.add(Scope.OPENAIRE4_RESOURCE);
      ResourceRules.check(xml.root(), LocalDate.now(settings.normalizer().clock()), tally);
    } else {
      lackResource(tally);
    }
    checkOwn(contents, tally);
    return view;
  }

  /** Checks values that stand in no XML. */
  void check(DublinCore values, Tally tally) {
    Contents contents = new Contents(settings, values);
    checkDublinCore(contents, tally);
    lackResource(tally);
    checkOwn(contents, tally);
  }

  // In a set for both formats, each record is for the rules of its own.
  private void lackResource(Tally tally) {
    if (!settings.isForBothFormats()) {
      ofOpenAire.forEach(rule -> tally.couldNotLook(rule, "it needs an oai_openaire record"));
    }
  }

  private @Nullable DcView checkDublinCore(Contents contents, Tally tally) {
    DcView view =
        contents.dublinCore().map(values -> new DcView(values, settings.normalizer())).orElse(null);
    if (view == null) {
      ofDublinCore.forEach(rule -> tally.couldNotLook(rule, contents.whyUnread));
      return null;
    }
    touched.add(Scope.VALUES);
    DcRules.check(view, nameRules, tally);
    if (settings.scopes().contains(Scope.OPENAIRE3_VALUES)) {
      OpenAireRules.check(view, tally);
    }
    return view;
  }

  private void checkOwn(Contents contents, Tally tally) {
    for (RuleSpec rule : ownRules) {
      if (rule.check() instanceof RuleSpec.OfValues own) {
        contents
            .dublinCore()
            .ifPresentOrElse(
                values -> apply(rule, own.offending(), values, tally),
                () -> tally.couldNotLook(rule, contents.whyUnread));
      } else if (rule.check() instanceof RuleSpec.OfFound own) {
        contents
            .found()
            .ifPresentOrElse(
                found -> apply(rule, own.offending(), found, tally),
                () -> tally.couldNotLook(rule, contents.whyUnread));
      }
    }
  }

  /** Applies the user's rules about a whole record. */
  void checkRecord(OaiRecord record, Tally tally) {
    for (RuleSpec rule : ownRules) {
      if (rule.check() instanceof RuleSpec.OfRecord own) {
        apply(rule, own.offending(), record, tally);
      }
    }
  }

  /** Applies the user's rules about a repository. */
  void checkRepository(RepositoryInfo repository, Tally tally) {
    for (RuleSpec rule : ownRules) {
      if (rule.check() instanceof RuleSpec.OfRepository own) {
        apply(rule, own.offending(), repository, tally);
      }
    }
  }

  private static <T> void apply(
      RuleSpec rule, Function<T, List<String>> check, T subject, Tally into) {
    List<String> offending;
    try {
      offending = List.copyOf(check.apply(subject));
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
      offending = List.of(Tally.THREW + e);
    }
    into.custom(rule, offending);
  }
}
