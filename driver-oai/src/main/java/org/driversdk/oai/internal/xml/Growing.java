package org.driversdk.oai.internal.xml;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * A list that only this package can add to, so that it can be handed out without a copy or a
 * wrapper.
 */
final class Growing<T> extends AbstractList<T> implements RandomAccess {
  private Object[] items;
  private int size;

  Growing(int capacity) {
    items = new Object[capacity];
  }

  void append(T item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = item;
  }

  @Override
  @SuppressWarnings("unchecked") // Only append stores.
  public T get(int index) {
    return (T) items[Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }
}
