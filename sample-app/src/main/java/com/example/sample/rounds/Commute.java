package com.example.sample.rounds;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.annotations.IntWidth;
import org.haccle4j.annotations.MaxLength;
import org.haccle4j.annotations.Reveal;
import org.haccle4j.annotations.Sec;

/** How a town gets to work. Each employer reports on its staff, and all learn only the totals. */
public final class Commute {
  public enum Mode {
    WALK,
    BICYCLE,
    TRANSIT,
    CAR
  }

  /** One person's way to work. */
  public record Trip(Mode mode, @IntWidth(value = 8, signed = false) int minutes) {}

  public record Employer(
      @IntWidth(value = 12, signed = false) int parkingSpaces,
      boolean paysForTransit,
      @MaxLength(50) List<Trip> trips) {}

  /** Both numbers are zero where too few people travel so. */
  public record Usage(Mode mode, int people, int meanMinutes) {}

  public record Findings(int parkingSpaces, int employersWhoPayForTransit, List<Usage> usage) {}

  static final int LEAST_PEOPLE = 3;

  private Commute() {}

  @EntryPoint(parties = "council")
  @Reveal
  public static Findings findings(@Sec(each = "employer") Employer[] employers) {
    int parkingSpaces = 0;
    int paying = 0;
    for (Employer employer : employers) {
      parkingSpaces += employer.parkingSpaces();
      paying += employer.paysForTransit() ? 1 : 0;
    }
    List<Usage> usage = new ArrayList<>();
    for (Mode mode : Mode.values()) {
      usage.add(usage(mode, employers));
    }
    return new Findings(parkingSpaces, paying, usage);
  }

  private static Usage usage(Mode mode, Employer[] employers) {
    int people = 0;
    int minutes = 0;
    for (Employer employer : employers) {
      for (Trip trip : employer.trips()) {
        if (trip.mode() == mode) {
          people++;
          minutes += trip.minutes();
        }
      }
    }
    return people >= LEAST_PEOPLE
        ? new Usage(mode, people, minutes / people)
        : new Usage(mode, 0, 0);
  }
}
