package haccle;

/** What a model cannot say in plain Java. The Harpoon tree's Intrinsic defines each one. */
public final class Intrinsics {
  public static native int bitCount(int value);

  public static native int leadingZeros(int value);

  public static native int trailingZeros(int value);

  public static native int divideUnsigned(int a, int b);

  public static native int remainderUnsigned(int a, int b);

  public static native boolean lessUnsigned(int a, int b);

  public static native int lowest(int value);

  public static native int highest(int value);

  public static native int highestHere(int value);

  public static native int bitCount(long value);

  public static native int leadingZeros(long value);

  public static native int trailingZeros(long value);

  public static native long divideUnsigned(long a, long b);

  public static native long remainderUnsigned(long a, long b);

  public static native boolean lessUnsigned(long a, long b);

  public static native long lowest(long value);

  public static native long highest(long value);

  public static native Exact exactOf(long value);

  public static native Exact exactOf(long[] words);

  public static native boolean exactParses(String text, int radix);

  public static native boolean exactParses(double value, boolean isShortest);

  public static native Exact exactParse(String text, int radix);

  public static native Exact exactParse(double value, boolean isShortest);

  public static native int exactScale(Exact x);

  public static native Exact exactWithScale(Exact x, int scale);

  public static native int exactSign(Exact x);

  public static native int exactCompare(Exact x, Exact y);

  public static native Exact exactAdd(Exact x, Exact y);

  public static native Exact exactSubtract(Exact x, Exact y);

  public static native Exact exactMultiply(Exact x, Exact y);

  public static native Exact exactMin(Exact x, Exact y);

  public static native Exact exactMax(Exact x, Exact y);

  public static native Exact exactAbs(Exact x);

  public static native Exact exactPower(Exact x, int n);

  public static native Exact exactRound(Exact x, int scale, int mode);

  public static native Exact exactDivide(Exact x, Exact y, int scale, int mode);

  public static native Exact exactRemainder(Exact x, Exact y);

  public static native boolean exactDividesTens(Exact x);

  public static native Exact exactInverse(Exact x);

  public static native Exact exactTimesTen(Exact x, int n);

  public static native int exactMagnitude(Exact x);

  public static native int exactLeastScale(Exact x, int floor);

  public static native Exact exactWithin(Exact x, Exact least, Exact most);

  public static native int exactCount(int n);

  public static native long exactLow(Exact x);

  public static native long[] exactWords(Exact x);

  public static native int exactMostBits(Exact x);

  public static native Exact exactTimesTwo(Exact x, int n);

  public static native Exact exactMod(Exact x, Exact y);

  public static native Exact exactAnd(Exact x, Exact y);

  public static native Exact exactOr(Exact x, Exact y);

  public static native Exact exactXor(Exact x, Exact y);

  public static native int exactBitLength(Exact x);

  public static native int exactBitCount(Exact x);

  public static native float sqrt(float value);

  public static native float floor(float value);

  public static native float ceil(float value);

  public static native float rint(float value);

  public static native float abs(float value);

  public static native float min(float a, float b);

  public static native float max(float a, float b);

  public static native double sqrt(double value);

  public static native double floor(double value);

  public static native double ceil(double value);

  public static native double rint(double value);

  public static native double abs(double value);

  public static native double min(double a, double b);

  public static native double max(double a, double b);

  public static native int round(float value);

  public static native long round(double value);

  public static native int toBits(float value);

  public static native long toBits(double value);

  public static native float fromBits(int bits);

  public static native double fromBits(long bits);

  public static native <T> T[] newArrayLike(T[] like, int length);

  public static native void exceptionMessage(Object message);

  public static native void refuse(String what, String advice);

  public static native int publicSize(int value);

  public static native long within(long value, long least, long most);

  public static native void unchecked();

  public static native Object vacant();

  public static native Object[] vacancies(int length);

  public static native Object occupied(Object item);

  public static native Object notNull(Object item);

  public static native Object scrambled();

  public static native boolean isHandled();

  public static native void pure(String what);

  public static native void giveUp(String what, String advice);

  public static native int capacity(Object array);

  public static native char charOrZero(char[] array, int index);

  public static native Object prefix(Object array, int length);

  public static native boolean isSecret(int value);

  public static native int unrolled(int count);

  public static native String unreadable(String text, String what, String advice);

  public static native Object itemOrVacant(Object[] array, int index);

  public static native String[] vacantTexts(int length);

  public static native boolean hasChars(String text);

  public static native String unreadableIfStaged(String text, String what, String advice);

  public static native int[] formatPlan(char[] pattern, Object[] arguments, boolean hasLocale);

  public static native int patternGroups(char[] pattern, int flags);

  public static native int patternGroup(char[] pattern, int flags, char[] name);

  public static native int patternMatches(char[] pattern, int flags, char[] text);

  public static native int[] patternMatch(
      char[] pattern, int flags, char[] text, int reach, int from);

  public static native int[] patternSplit(char[] pattern, int flags, char[] text, int limit);

  public static native int[] patternReplace(
      char[] pattern, int flags, char[] text, char[] replacement, boolean isForAll);

  // The front end writes these for each class, in ObjectMethods.

  public static native int keyHash(Object key);

  /** Equal for the constants of one enum, with a body or without. */
  public static native long enumId(Object constant);

  /** What {@code values()} of the constant's enum gives. */
  public static native Object[] enumConstants(Object constant);

  public static native Object shallowCopy(Object original);

  public static native Object ownText(Object object);

  public static native Object ownMessage(Object exception);

  public static native Object ownLocalMessage(Object exception);

  public static native Object ownTrace(Object exception);
}
