package haccle;

/**
 * A day of the ISO calendar as its year, month and day. Years are counted from March here, so that
 * the leap day comes last. Only the division into centuries is as wide as the epoch day.
 */
public final class Civil {
  public static final int LAST_YEAR = 999_999_999;
  public static final long FIRST_DAY = -365_243_219_162L;
  public static final long LAST_DAY = 365_241_780_471L;

  /** From 1 March of the year 0 to 1 January 1970. */
  private static final long DAYS_TO_EPOCH = 719_468;

  private static final long QUARTER_DAYS_IN_CENTURY = 146_097;
  private static final int QUARTER_DAYS_IN_YEAR = 1461;
  private static final int DAYS_IN_FIVE_MONTHS = 153;

  public final int year;
  public final int month;
  public final int day;
  private final int daysSinceMarch;

  public Civil(long epochDay) {
    long quarterDays = 4 * (epochDay + DAYS_TO_EPOCH) + 3;
    long century = Math.floorDiv(quarterDays, QUARTER_DAYS_IN_CENTURY);
    int inCentury = (int) Math.floorMod(quarterDays, QUARTER_DAYS_IN_CENTURY) | 3;
    daysSinceMarch = inCentury % QUARTER_DAYS_IN_YEAR >> 2;
    int fifthDays = 5 * daysSinceMarch + 2;
    int months = fifthDays / DAYS_IN_FIVE_MONTHS;
    long years = 100 * century + inCentury / QUARTER_DAYS_IN_YEAR + (months >= 10 ? 1 : 0);
    year = (int) Intrinsics.within(years, -LAST_YEAR, LAST_YEAR);
    month = (int) Intrinsics.within(months >= 10 ? months - 9 : months + 3, 1, 12);
    day = fifthDays % DAYS_IN_FIVE_MONTHS / 5 + 1;
  }

  public int dayOfYear() {
    int days = month <= 2 ? daysSinceMarch - 305 : daysSinceMarch + (isLeap(year) ? 61 : 60);
    return (int) TimeChecks.clamped(days, 1, 366);
  }

  /** Of a day that exists. */
  public static long epochDay(int year, int month, int day) {
    long years = (long) year - (month <= 2 ? 1 : 0);
    long centuries = Math.floorDiv(years, 100L);
    int months = (int) Intrinsics.within(month <= 2 ? month + 9 : month - 3, 0, 11);
    long toMarch = (QUARTER_DAYS_IN_YEAR * years >> 2) - centuries + (centuries >> 2);
    int sinceMarch = (DAYS_IN_FIVE_MONTHS * months + 2) / 5 + day - 1;
    return Intrinsics.within(toMarch + sinceMarch - DAYS_TO_EPOCH, FIRST_DAY, LAST_DAY);
  }

  public static boolean isLeap(long year) {
    return (year & 3) == 0 & ((year & 12) == 0 | (year >> 2) % 25 != 0);
  }

  public static int lengthOfMonth(int month, boolean isLeap) {
    return month == 2 ? (isLeap ? 29 : 28) : 30 + ((month ^ month >> 3) & 1);
  }

  /** Since January of the year 0. */
  public static long months(int year, int month) {
    return 12L * year + month - 1;
  }

  /** The same year, with a range that shows it to be one. */
  public static int shown(int year) {
    return (int) TimeChecks.clamped(year, -LAST_YEAR, LAST_YEAR);
  }

  public static int checkYear(long year) {
    return (int) TimeChecks.inRange(year, -LAST_YEAR, LAST_YEAR);
  }

  public static int checkMonth(int month) {
    return (int) TimeChecks.inRange(month, 1, 12);
  }

  /** The year with this number in the other era, if so many eras lead there. */
  public static int plusEras(int year, long eras) {
    TimeChecks.sumInRange(year >= 1 ? 1 : 0, eras, 0, 1);
    return eras == 0 ? year : 1 - year;
  }

  /**
   * The JDK's {@code compareTo} gives the difference of the first fields that differ. Here the sign
   * follows from the order alone, so a test of the sign leaves the difference unused.
   */
  public static int withSignOf(long a, long b, int difference) {
    int size = (Math.abs(difference) - 1) & Integer.MAX_VALUE;
    return a < b ? ~size : a == b ? 0 : Math.min(size, Integer.MAX_VALUE - 1) + 1;
  }
}
