package org.driversdk.normalize;

/** How to read a date such as {@code 03/04/2007}. */
public enum DateOrder {
  /** The order is not known, so only the year is taken. */
  UNKNOWN,
  /** 3 April. */
  DAY_FIRST,
  /** March 4. */
  MONTH_FIRST
}
