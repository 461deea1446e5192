package haccle;

/**
 * An immutable value of the JDK, such as a date, that a few words stand for. The stager sorts and
 * joins by those words, and a hash table needs no hash code of it.
 */
public interface Keyed {
  /**
   * Equal for two objects of one class just if they are equal, where a word that one lacks counts
   * as zero. The array is new, and its length is public. It never throws.
   */
  long[] keyWords();

  /** Its {@code compareTo} has the sign of comparing the words in turn, as signed. */
  interface InOrder extends Keyed {}
}
