package java.time;

/**
 * The only zones are fixed offsets, since the rules of a region differ from one JVM to the next.
 */
public abstract class ZoneId {
  ZoneId() {}
}
