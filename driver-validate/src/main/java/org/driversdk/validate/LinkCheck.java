package org.driversdk.validate;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import org.driversdk.validate.internal.run.LinkChecker;

/** Settings for fetching records' URLs, which a validator does only when given these. */
public final class LinkCheck {
  /** Looks up a host's addresses. */
  @FunctionalInterface
  public interface Resolver {
    /** Returns every address of a host. */
    List<InetAddress> resolve(String host) throws UnknownHostException;
  }

  private final int maxRecords;
  private final Duration timeout;
  private final boolean allowPrivate;
  private final Resolver resolver;

  private LinkCheck(int maxRecords, Duration timeout, boolean allowPrivate, Resolver resolver) {
    this.maxRecords = maxRecords;
    this.timeout = timeout;
    this.allowPrivate = allowPrivate;
    this.resolver = resolver;
  }

  /**
   * Fetches up to three URLs of each of the first records, with ten seconds for a request, and
   * never from a private or loopback address.
   *
   * @throws IllegalArgumentException unless the number is positive
   */
  public static LinkCheck ofFirst(int records) {
    if (records < 1) {
      throw new IllegalArgumentException("the number of records must be positive: " + records);
    }
    return new LinkCheck(
        records, Duration.ofSeconds(10), false, host -> List.of(InetAddress.getAllByName(host)));
  }

  /** Returns a copy with another time for each request. */
  public LinkCheck withTimeout(Duration timeout) {
    return new LinkCheck(maxRecords, requireNonNull(timeout, "timeout"), allowPrivate, resolver);
  }

  /**
   * Returns a copy that may fetch from private and loopback addresses, for a repository that you
   * trust.
   */
  public LinkCheck withPrivateAddresses(boolean allow) {
    return new LinkCheck(maxRecords, timeout, allow, resolver);
  }

  /** Returns a copy whose guard looks addresses up in another way. */
  public LinkCheck withResolver(Resolver resolver) {
    return new LinkCheck(maxRecords, timeout, allowPrivate, requireNonNull(resolver, "resolver"));
  }

  LinkChecker.Options options() {
    return new LinkChecker.Options(maxRecords, timeout, allowPrivate, resolver);
  }
}
