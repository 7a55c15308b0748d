package org.driversdk.validate.internal.run;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.driversdk.didl.Didl;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Syntax;
import org.driversdk.oai.BadInputException;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.openaire.OpenAire;
import org.driversdk.validate.RepositoryInfo;
import org.driversdk.validate.internal.rules.DcView;
import org.driversdk.validate.internal.rules.DidlRules;
import org.driversdk.validate.internal.rules.XmlRules;
import org.driversdk.validate.internal.structure.Structure;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.Scope;
import org.driversdk.validate.internal.tally.Tally;
import org.driversdk.validate.internal.tally.Totals;
import org.jspecify.annotations.Nullable;

/** One validation: takes records and responses through the rules in force, and keeps the counts. */
public final class Run {
  /** The counts of each rule. */
  public final Tally tally;

  /** The other counts. */
  public final Totals totals = new Totals();

  /** The rules and settings. */
  public final Settings settings;

  private final ContentRules contentRules;
  private final XmlRules xmlRules;

  private final Tally trial;
  private final @Nullable LinkChecker links;
  private final List<String> subjects = new ArrayList<>();
  private final Set<Scope> touched = EnumSet.noneOf(Scope.class);
  private @Nullable FirstFormat firstFormat;
  private @Nullable Notice encoding;
  private int inputs;

  /** Starts with no records. Either every finding is kept, or a few examples. */
  public Run(Settings settings, boolean everyFinding) {
    this.settings = settings;
    tally =
        new Tally(
            settings.rules(), everyFinding ? Integer.MAX_VALUE : settings.examples(), everyFinding);
    contentRules = new ContentRules(settings, touched);
    xmlRules = new XmlRules(settings.schema());
    trial = new Tally(settings.rules(), 0, false);
    links = settings.links() == null ? null : new LinkChecker(settings.links());
    totals.repairable = settings.estimateRepairs() ? 0 : -1;
  }

  /** Notes the next input, for the report's heading. */
  public void named(String subject) {
    encoding = null;
    if (inputs++ < 2) {
      subjects.add(subject);
    }
  }

  /** Tells whether the limit keeps this record out, and notes that the run is then a sample. */
  public boolean isFull(OaiRecord next) {
    totals.sample |= totals.records >= settings.limit() && !next.header().isDeleted();
    return totals.sample;
  }

  /** Returns options whose listeners turn faults outside readable records into findings. */
  public ReadOptions readOptions(String source) {
    return settings.readOptions().toBuilder()
        .strict(false)
        .listener(this::notice)
        .responseListener(response -> checkResponse(response, source))
        .build();
  }

  /** Takes a reader's notice. Those about a readable record come again with it. */
  public void notice(Notice notice) {
    if (notice.isRefusal()) {
      // No rule has seen the record, and it may be faultless.
      throw new UncheckedIOException(
          new BadInputException(
              BadInputException.Reason.REFUSED,
              notice.source()
                  + ": record "
                  + Syntax.excerpt(notice.identifier().orElse(""))
                  + ": "
                  + notice.message()));
    }
    boolean skipped = notice.kind() == Notice.Kind.SKIPPED;
    if (notice.kind() == Notice.Kind.ENCODING) {
      encoding = notice;
    } else if (notice.kind() == Notice.Kind.INCOMPLETE) {
      totals.notes.add(notice.toString());
    } else if (skipped
        || (notice.kind() == Notice.Kind.REPAIRED && notice.identifier().isEmpty())) {
      totals.records += skipped ? 1 : 0;
      tally.begin(notice.identifier().orElse(notice.source()), false);
      tally.fail(
          notice.element().isPresent() ? BuiltIn.XML_STRUCTURE : BuiltIn.XML_WELL_FORMED,
          notice.message());
    }
  }

  /** Checks a response without its records. */
  public void checkResponse(XmlNode response, String source) {
    endResponse();
    String fault = Structure.responseFault(response);
    tally.begin(source, false);
    tally.check(BuiltIn.XML_STRUCTURE, fault.isEmpty(), fault);
  }

  /**
   * Checks a record with the element that stands for it; the further rules see its oai_dc, if it
   * has any.
   */
  public void check(
      OaiRecord record, @Nullable XmlNode element, Consumer<Optional<DublinCore>> furtherRules) {
    Target target = targetOf(record);
    Optional<DublinCore> dc = dublinCore(record, target);
    // A set that is not about DIDL can look only at the oai_dc in it.
    boolean counted =
        target != null
            && (dc.isPresent()
                || !target.equals(Target.DIDL)
                || settings.scopes().contains(Scope.DIDL)
                || settings.targets().get(0).equals(Target.DIDL));
    tally.begin(record.header().identifier(), counted);
    xmlRules.check(record, element, counted, tally);
    furtherRules.accept(counted ? dc : Optional.empty());
    if (counted) {
      checkCounted(record, requireNonNull(target), dc.orElse(null));
    } else {
      totals.deleted += record.header().isDeleted() ? 1 : 0;
      totals.other += record.header().isDeleted() ? 0 : 1;
    }
  }

  private static Optional<DublinCore> dublinCore(OaiRecord record, @Nullable Target target) {
    return Target.DIDL.equals(target)
        ? Didl.read(record.metadata().orElseThrow()).dublinCore()
        : record.dublinCore();
  }

  private @Nullable Target targetOf(OaiRecord record) {
    XmlFragment xml = record.metadata().orElse(null);
    for (Target target : settings.targets()) {
      if (xml != null
          && (target.equals(Target.DUBLIN_CORE)
              ? record.dublinCore().isPresent()
              : target.matches().test(xml.root()))) {
        return target;
      }
    }
    return null;
  }

  private void checkCounted(OaiRecord record, Target target, @Nullable DublinCore dc) {
    XmlFragment xml = record.metadata().orElseThrow();
    touched.add(Scope.RECORD);
    if (encoding != null) {
      tally.fail(BuiltIn.XML_WELL_FORMED, encoding.message());
    }
    if (target.equals(Target.DIDL)) {
      checkDidl(record, xml);
    }
    DcView view = contentRules.check(target, xml, dc, tally);
    contentRules.checkRecord(record, tally);
    Optional<String> broken =
        view == null || links == null
            ? Optional.empty()
            : links.broken(view.of(DcElement.IDENTIFIER));
    broken.ifPresent(problem -> tally.fail(BuiltIn.DC_IDENTIFIER, problem));
    boolean repairable =
        !tally.isCompliant()
            && settings.estimateRepairs()
            && broken.isEmpty()
            && !tally.isBeyondNormalizing()
            && compliesAfterNormalizing(target, xml, dc == null ? null : view);
    totals.records++;
    totals.compliant += tally.isCompliant() ? 1 : 0;
    totals.repairable += repairable ? 1 : 0;
    if (firstFormat != null) {
      firstFormat.add(record.header().identifier(), tally.isCompliant(), repairable);
    }
  }

  /** Remembers from now on how each record is counted, because a second format will be checked. */
  public void expectSecondFormat() {
    firstFormat = new FirstFormat();
  }

  void endResponse() {
    encoding = null;
  }

  /** Returns an empty run for the records that come next, which another thread may check. */
  Run fork() {
    Run part = new Run(settings, false);
    part.encoding = encoding;
    return part;
  }

  void join(Run part) {
    tally.add(part.tally);
    totals.add(part.totals);
    touched.addAll(part.touched);
  }

  /** Checks the DIDL of an item whose oai_dc has been counted already. */
  public void checkSecondFormat(OaiRecord record) {
    Optional<XmlFragment> didl = didl(record);
    tally.begin(record.header().identifier(), false);
    xmlRules.check(record, record.element().orElse(null), didl.isPresent(), tally);
    tally.countPasses(!record.header().isDeleted());
    didl.ifPresentOrElse(
        xml -> checkDidl(record, xml),
        () ->
            tally.check(
                BuiltIn.DIDL_STRUCTURE, record.header().isDeleted(), "the metadata is not DIDL"));
    recount(record.header().identifier());
  }

  private void recount(String identifier) {
    if (firstFormat != null && !tally.isCompliant()) {
      firstFormat.failedInSecond(identifier, totals);
    }
  }

  /** Counts a record that a provider passed over as one that fails. */
  public void passedOver(String identifier, Throwable failure, boolean secondFormat) {
    totals.records += secondFormat ? 0 : 1;
    tally.begin(identifier, false);
    BuiltIn ofFirstFormat =
        settings.metadataPrefix().equals(OaiDc.INFO.prefix())
            ? BuiltIn.OAI_DC_FORMAT
            : BuiltIn.OAI_PROTOCOL;
    tally.fail(
        secondFormat ? BuiltIn.DIDL_STRUCTURE : ofFirstFormat,
        "the provider passes this record over: " + failure);
    if (secondFormat) {
      recount(identifier);
    } else if (firstFormat != null) {
      firstFormat.add(identifier, false, false);
    }
  }

  /** Checks values that stand in no XML. */
  public void checkValues(DublinCore record) {
    tally.begin("", true);
    contentRules.check(record, tally);
  }

  /** Checks what a record in the set's first format holds, and not its header or its links. */
  public void checkContent(OaiRecord record) {
    tally.begin("", true);
    XmlFragment xml = record.metadata().orElseThrow();
    Target target = settings.targets().get(0);
    DublinCore dc = dublinCore(record, target).orElse(null);
    if (target.equals(Target.DIDL)) {
      checkDidl(record, xml);
    }
    contentRules.check(target, xml, dc, tally);
    contentRules.checkRecord(record, tally);
  }

  /** Applies the user's rules about a repository. */
  public void checkRepository(RepositoryInfo repository, String baseUrl) {
    touched.add(Scope.REPOSITORY);
    tally.begin(baseUrl, true);
    contentRules.checkRepository(repository, tally);
  }

  private static Optional<XmlFragment> didl(OaiRecord record) {
    return record
        .metadata()
        .filter(
            xml -> !xml.namespace().equals(Namespaces.OAI_DC) && xml.root().name().equals("DIDL"));
  }

  private void checkDidl(OaiRecord record, XmlFragment xml) {
    touched.add(Scope.DIDL);
    DidlRules.check(xml.root(), record.header().identifier(), tally);
  }

  // Only oai_dc and oai_openaire can be made anew here, to see how they would fare.
  private boolean compliesAfterNormalizing(Target target, XmlFragment xml, @Nullable DcView view) {
    trial.begin("", false);
    if (view != null) {
      contentRules.check(view.normalized(), trial);
    } else if (target.equals(Target.OPENAIRE)) {
      contentRules.check(
          target,
          OpenAire.toXml(settings.normalizer().normalize(OpenAire.fromXml(xml)).values()),
          null,
          trial);
    } else {
      return false;
    }
    return trial.isCompliant();
  }

  /** Returns the URL or the files that were checked. */
  public String subject() {
    return subjects.isEmpty()
        ? "records"
        : String.join(", ", subjects)
            + (inputs > subjects.size() ? " and " + (inputs - subjects.size()) + " more" : "");
  }

  /** Returns the totals so far. */
  public Totals snapshot() {
    Totals snapshot = totals.copy();
    if (isMissed(Scope.VALUES) || isMissed(Scope.OPENAIRE4_RESOURCE)) {
      snapshot.compliant = 0;
      snapshot.repairable = Math.min(0, snapshot.repairable);
    }
    if (links != null) {
      snapshot.notes.add(links.summary());
    }
    if (snapshot.records == 0) {
      snapshot.notes.add(
          "No live "
              + settings.metadataPrefix()
              + " record was found, and nothing is validated on no records.");
    }
    return snapshot;
  }

  /** Returns every rule's result so far. */
  public List<Tally.Result> results() {
    return tally.results(this::whyUntouched, scope -> isMissed(scope) ? totals.records : 0);
  }

  /**
   * Tells whether a set for both oai_dc and oai_openaire has seen no record for the rules of a
   * scope.
   */
  private boolean isMissed(Scope scope) {
    return settings.isForBothFormats()
        && switch (scope) {
          case VALUES, OPENAIRE3_VALUES -> !touched.contains(Scope.VALUES);
          case OPENAIRE4_RESOURCE -> !touched.contains(scope);
          default -> false;
        };
  }

  private String whyUntouched(Scope scope) {
    return switch (scope) {
      case REPOSITORY -> touched.contains(scope) ? "" : "needs the repository's base URL";
      case DIDL -> touched.contains(scope) ? "" : "no DIDL record was read";
      case VALUES, OPENAIRE3_VALUES ->
          touched.contains(Scope.VALUES) ? "" : "no oai_dc record was read";
      case OPENAIRE4_RESOURCE -> touched.contains(scope) ? "" : "no oai_openaire record was read";
      case XML, RECORD ->
          touched.contains(Scope.RECORD)
              ? ""
              : "no " + settings.metadataPrefix() + " record was read";
    };
  }
}
