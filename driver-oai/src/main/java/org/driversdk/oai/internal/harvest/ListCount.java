package org.driversdk.oai.internal.harvest;

import org.driversdk.oai.internal.client.Page;

/** Compares the records that arrive with the size that was announced. */
final class ListCount {
  private static final int PERCENT_SHORT = 5;

  long received;
  long announced;
  private int largestPage;

  ListCount(long received, long announced) {
    this.received = received;
    this.announced = announced;
  }

  void add(Page page, long records, long size) {
    received += records;
    announced = Math.max(announced, size > 0 ? size : -1);
    largestPage = Math.max(largestPage, page.size());
  }

  /** The size may be an estimate, but a whole page is never within its error. */
  boolean isFarShort() {
    long missing = announced - received;
    return missing > 0 && (missing * 100 > announced * PERCENT_SHORT || missing >= largestPage);
  }

  @Override
  public String toString() {
    return "completeListSize announced " + announced + " records, but " + received + " arrived";
  }
}
