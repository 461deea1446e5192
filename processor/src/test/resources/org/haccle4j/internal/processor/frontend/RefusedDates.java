import java.time.*;
import java.time.temporal.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** Each marked line has an error with these words. */
class RefusedDates {
  @EntryPoint @Reveal
  static long clock(@Sec("a") int x, @Sec("b") Instant at, @Sec("b") @Length(36) String text) {
    return LocalDate.now().toEpochDay(); // expect: unsupported | LocalDate.now | its own clock
  }

  @EntryPoint @Reveal
  static long zone(@Sec("a") int x, @Sec("b") Instant at, @Sec("b") @Length(36) String text) {
    return ZoneId.of("Europe/Paris") == null ? x : 0; // expect: unsupported | ZoneId.of | ZoneOffset.UTC
  }

  @EntryPoint @Reveal
  static long millis(@Sec("a") int x, @Sec("b") Instant at, @Sec("b") @Length(36) String text) {
    return ChronoUnit.MILLIS.between(Instant.EPOCH, at); // expect: unsupported | MILLIS | toMillis
  }

  @EntryPoint @Reveal
  static long identity(@Sec("a") int x, @Sec("b") Instant at, @Sec("b") @Length(36) String text) {
    return LocalDate.ofEpochDay(x) == LocalDate.EPOCH ? 1 : 0; // expect: unsupported | dates | use equals
  }

  @EntryPoint @Reveal
  static long secretUuid(@Sec("a") int x, @Sec("b") Instant at, @Sec("b") @Length(36) String text) {
    return UUID.fromString(text).version(); // expect: unsupported | UUID.fromString | parameter
  }

  @EntryPoint @Reveal
  static long leapSecond(@Sec("a") int x, @Sec("b") Instant at, @Sec("b") @Length(36) String text) {
    return Instant.parse("2016-12-31T23:59:60Z").getNano(); // expect: unsupported | Instant.parse
  }

  @EntryPoint @Reveal
  static long anyIndex(@Sec("a") int x, @Sec("b") Instant at, @Sec("b") @Length(36) String text) {
    BitSet bits = new BitSet(8); bits.set(x); return bits.length(); // expect: unsupported | BitSet | Objects.checkIndex
  }

  @EntryPoint @Reveal
  static long staleCopy(@Sec("a") int x, @Sec("b") Instant at, @Sec("b") @Length(36) String text) {
    var m = new EnumMap<>(Map.of(Month.MAY, 1)); var copy = new ArrayList<>(m.entrySet()); m.put(Month.MAY, x); return copy.get(0).getValue(); // expect: unsupported | copy of its entrySet
  }

  @EntryPoint @Reveal
  static long growingInside(@Sec("a") int x, @Sec("b") Instant at, @Sec("b") @Length(36) String text) {
    Map<Month, Integer> m = new EnumMap<>(Month.class); return m.computeIfAbsent(Month.MAY, k -> m.merge(Month.JUNE, x, Integer::sum)); // expect: unsupported | inside its own
  }
}
