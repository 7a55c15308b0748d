package org.driversdk.model.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.driversdk.model.DublinCore;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.model.ledger.Place;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;

/** Notes down what a format takes. It is worked out only for a caller who asks what is left. */
public final class Takings implements Account {
  /** Some details of one value. */
  record Details(DetailKind<?, ?> kind, Object owner, List<?> values) {}

  private record Spelling<T>(ValueKind<T> kind, T value, String text) {
    void markIn(Holdings holdings) {
      holdings.find(Key.of(kind, value)).forEach(held -> held.spell(text));
    }
  }

  private static final int ALL = -1;

  private final PublicationValues values;

  // Each kind that was taken, with the index of its value.
  private ValueKind<?>[] kinds = new ValueKind<?>[16];
  private int[] indexes = new int[16];
  private int count;
  private boolean dublinCore;
  private final List<Spelling<?>> spellings = new ArrayList<>();
  private final List<Details> details = new ArrayList<>();
  private final List<LedgerEntry> others = new ArrayList<>(0);
  private Predicate<Place> copied = place -> false;

  /** Starts with nothing taken. */
  public Takings(PublicationValues values) {
    this.values = values;
  }

  @Override
  public PublicationValues values() {
    return values;
  }

  @Override
  public <T> List<T> take(ValueKind<T> kind) {
    List<T> all = kind.of(values);
    if (!all.isEmpty()) {
      takeAt(kind, ALL);
    }
    return all;
  }

  @Override
  public <T> List<T> take(ValueKind<T> kind, Predicate<? super T> condition) {
    List<T> all = kind.of(values);
    if (all.isEmpty()) {
      return all;
    }
    // Mostly all are taken, and then no list need be made.
    List<T> taken = null;
    for (int i = 0; i < all.size(); i++) {
      if (condition.test(all.get(i))) {
        takeAt(kind, i);
        if (taken != null) {
          taken.add(all.get(i));
        }
      } else if (taken == null) {
        taken = new ArrayList<>(all.subList(0, i));
      }
    }
    return taken == null ? all : Collections.unmodifiableList(taken);
  }

  @Override
  public <T> Optional<T> takeFirst(ValueKind<T> kind) {
    List<T> all = kind.of(values);
    if (all.isEmpty()) {
      return Optional.empty();
    }
    takeAt(kind, 0);
    return Optional.of(all.get(0));
  }

  @Override
  public Optional<Text> takeMainTitle() {
    List<Title> titles = values.typedTitles();
    if (titles.isEmpty()) {
      return Optional.empty();
    }
    int at = 0;
    while (at < titles.size() && titles.get(at).kind() != Title.Kind.MAIN) {
      at++;
    }
    at %= titles.size();
    Text whole = titles.get(at).text();
    takeAt(ValueKind.TITLE, at);
    while (++at < titles.size() && titles.get(at).kind() == Title.Kind.SUBTITLE) {
      String main = whole.value().strip();
      String colon = main.endsWith(":") || main.endsWith("?") || main.endsWith("!") ? " " : ": ";
      whole = whole.withValue(main + colon + titles.get(at).text().value());
      takeAt(ValueKind.TITLE, at);
    }
    return Optional.of(whole);
  }

  private void takeAt(ValueKind<?> kind, int index) {
    if (count == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * count);
      indexes = Arrays.copyOf(indexes, 2 * count);
    }
    kinds[count] = kind;
    indexes[count++] = index;
  }

  @Override
  public <O, T> List<T> take(DetailKind<O, T> kind, O owner) {
    List<T> all = kind.of(requireNonNull(owner, "owner"));
    if (!all.isEmpty()) {
      details.add(new Details(kind, owner, all));
    }
    return all;
  }

  @Override
  public <O, T> List<T> take(DetailKind<O, T> kind, O owner, Predicate<? super T> condition) {
    List<T> all = kind.of(owner);
    if (all.isEmpty()) {
      return all;
    }
    List<T> taken = new ArrayList<>(all);
    taken.removeIf(condition.negate());
    details.add(new Details(kind, owner, taken));
    return Collections.unmodifiableList(taken);
  }

  @Override
  public DublinCore takeDublinCore() {
    dublinCore = true;
    return values.toDublinCore();
  }

  @Override
  public <T> String spell(ValueKind<T> kind, T value, String spelling) {
    requireNonNull(spelling, "spelling");
    spellings.add(new Spelling<>(kind, value, spelling));
    return spelling;
  }

  @Override
  public String standIn(ValueKind<?> missing, String text) {
    others.add(
        LedgerEntry.of(missing.name().split("\\.", 2)[0], "", Reason.STAND_IN)
            .withValues(List.of(text))
            .withDetail(missing.name()));
    return text;
  }

  @Override
  public void include(Account other) {
    if (!other.values().equals(values)) {
      throw new IllegalArgumentException("the other account is of other values");
    }
    Takings theirs = (Takings) other;
    for (int i = 0, all = theirs.count; i < all; i++) {
      takeAt(theirs.kinds[i], theirs.indexes[i]);
    }
    dublinCore |= theirs.dublinCore;
    spellings.addAll(theirs.spellings);
    details.addAll(theirs.details);
    others.addAll(theirs.others);
    copy(theirs.copied);
  }

  @Override
  public void copy(Predicate<Place> places) {
    copied = copied.or(places);
  }

  @Override
  public boolean isCopied(Place place) {
    return copied.test(place);
  }

  @Override
  public void leaveOut(String name, String text) {
    others.add(LedgerEntry.of(name, text, Reason.NO_PLACE));
  }

  @Override
  public List<LedgerEntry> rest() {
    return Stream.concat(
            markIn(new Holdings(values)).all().stream()
                .filter(held -> !held.isWritten())
                .map(Held::leftOut),
            others.stream().filter(entry -> entry.outcome() == Outcome.LEFT_OUT))
        .toList();
  }

  List<LedgerEntry> others() {
    return others;
  }

  /** Marks the values that are written, and returns them all. */
  Holdings markIn(Holdings holdings) {
    if (dublinCore) {
      DublinCoreShare.take(holdings);
    }
    for (int i = 0; i < count; i++) {
      if (indexes[i] == ALL) {
        holdings.of(kinds[i]).forEach(Held::take);
      } else {
        holdings.of(kinds[i]).get(indexes[i]).take();
      }
    }
    spellings.forEach(spelling -> spelling.markIn(holdings));
    details.stream().distinct().forEach(holdings::take);
    SameMeaning.apply(holdings);
    return holdings;
  }
}
