package org.geocumul.linalg;

import java.nio.DoubleBuffer;

/** A run of doubles, in pages because one buffer cannot exceed 2 GB. */
final class Storage {
  static final int PAGE_BITS = 27;
  static final int PAGE_LENGTH = 1 << PAGE_BITS;

  final Backend backend;
  final long length;
  private final long address;
  private final Runnable release;
  private DoubleBuffer[] pages;

  Storage(Backend backend, long length, long address, PageSource source, Runnable release) {
    this.backend = backend;
    this.length = length;
    this.address = address;
    this.release = release;
    pages = new DoubleBuffer[(int) (length >> PAGE_BITS) + 1];
    for (int page = 0; page < pages.length; page++) {
      long start = (long) page << PAGE_BITS;
      pages[page] = source.page(start, (int) Math.max(1, Math.min(PAGE_LENGTH, length - start)));
    }
  }

  /** Gives the buffer for a stretch of the storage. */
  interface PageSource {
    DoubleBuffer page(long start, int length);
  }

  long address(long index) {
    if (pages.length == 0) {
      throw new IllegalStateException("The matrix's arena is closed");
    }
    return address + index * Double.BYTES;
  }

  double get(long index) {
    return pages[(int) (index >> PAGE_BITS)].get((int) index & (PAGE_LENGTH - 1));
  }

  void set(long index, double value) {
    pages[(int) (index >> PAGE_BITS)].put((int) index & (PAGE_LENGTH - 1), value);
  }

  void read(long index, double[] into, int offset, int count) {
    if (count == 0) {
      return;
    }
    int start = (int) index & (PAGE_LENGTH - 1);
    int inPage = Math.min(count, PAGE_LENGTH - start);
    pages[(int) (index >> PAGE_BITS)].get(start, into, offset, inPage);
    if (inPage < count) {
      read(index + inPage, into, offset + inPage, count - inPage);
    }
  }

  void write(long index, double[] from, int offset, int count) {
    if (count == 0) {
      return;
    }
    int start = (int) index & (PAGE_LENGTH - 1);
    int inPage = Math.min(count, PAGE_LENGTH - start);
    pages[(int) (index >> PAGE_BITS)].put(start, from, offset, inPage);
    if (inPage < count) {
      write(index + inPage, from, offset + inPage, count - inPage);
    }
  }

  void copy(long index, Storage source, long sourceIndex, int count) {
    int start = (int) index & (PAGE_LENGTH - 1);
    int sourceStart = (int) sourceIndex & (PAGE_LENGTH - 1);
    int inPage = Math.min(count, PAGE_LENGTH - Math.max(start, sourceStart));
    pages[(int) (index >> PAGE_BITS)].put(
        start, source.pages[(int) (sourceIndex >> PAGE_BITS)], sourceStart, inPage);
    if (inPage < count) {
      copy(index + inPage, source, sourceIndex + inPage, count - inPage);
    }
  }

  /** A later use throws instead of touching freed memory. */
  void free() {
    pages = new DoubleBuffer[0];
    release.run();
  }
}
