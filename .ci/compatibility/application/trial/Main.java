package trial;

import java.nio.file.Path;
import java.util.List;

/** Takes a folder and steps. A release does {@code write}, and today's runtime the others. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    TwoParties session = new TwoParties(new Site(folder.resolve("session")));
    SurveyRounds survey = new SurveyRounds(new Site(folder.resolve("survey")));
    RaffleRound raffle = new RaffleRound(new Site(folder.resolve("raffle")));
    for (String step : List.of(arguments).subList(1, arguments.length)) {
      switch (step) {
        case "write" -> {
          session.write();
          survey.write();
          raffle.write();
        }
        case "programs" -> Programs.check();
        case "session" -> session.check();
        case "rounds" -> {
          survey.check();
          raffle.check();
        }
        default -> throw new IllegalArgumentException("There is no step " + step + ".");
      }
      System.out.println("Passed: " + step);
    }
  }
}
