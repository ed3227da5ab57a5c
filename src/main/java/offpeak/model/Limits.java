package offpeak.model;

import java.util.Locale;

/** The sizes past which input is refused. */
public final class Limits {
  public static final int SLOTS = 288;
  public static final int DATES = 366;
  public static final int CELLS = 100_000;
  public static final int ZONE_MEMBERS = 1_000_000;
  public static final int CLASSES = 64;
  public static final int CUSTOMER_ROWS = 5_000_000;
  public static final int COUNT = 10_000_000;
  public static final int ID_LENGTH = 200;
  public static final int DAYS = 10_000;
  public static final long UNPACKED_BYTES = 2L << 30;

  /** The most users that could ever meet at one node. It lets a node's load be an int. */
  public static final int USERS_AT_NODE = 1_000_000_000;

  /** The largest size of a preference, price, weight or sensitivity. */
  public static final double MAGNITUDE = 1e9;

  private static final long MEGABYTE = 1L << 20;

  private Limits() {}

  /** Refuses a size past its limit; {@code what} is a plural such as "cells". */
  public static void requireAtMost(long size, long limit, String what) {
    if (size > limit) {
      throw new BadInputException(
          String.format(Locale.ROOT, "there are %,d %s; the limit is %,d", size, what, limit));
    }
  }

  /** Refuses a job that cannot fit in this process's heap, and names the heap that it needs. */
  public static void requireHeap(long bytes, String job) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      long needed = bytes / MEGABYTE + 1;
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s needs a heap of about %,d MB, and this process has %,d MB; start Offpeak with"
                  + " OFFPEAK_JAVA_OPTS=-Xmx%dm",
              job,
              needed,
              heap / MEGABYTE,
              needed + needed / 8));
    }
  }
}
