import java.util.List;
import org.haccle4j.annotations.*;

public class StaffSurvey {
  public enum JobClass {
    MANAGER,
    OFFICE_WORKER,
    LABOURER
  }

  public record Team(JobClass jobClass, @IntWidth(value = 40, signed = false) long pay) {}

  public record Firm(
      @IntWidth(41) long profit,
      boolean hasUnion,
      @MaxLength(12) String contact,
      @MaxLength(3) List<Team> teams) {}

  public record Total(JobClass jobClass, long pay) {}

  public record Findings(long profit, int unions, int contactsGiven, Total[] totals) {}

  @EntryPoint(parties = "council")
  @Reveal
  public static Findings of(int leastPay, @Sec(each = "firm") Firm[] firms) {
    long profit = 0;
    int unions = 0;
    int contacts = 0;
    for (Firm firm : firms) {
      profit += firm.profit();
      unions += firm.hasUnion() ? 1 : 0;
      contacts += firm.contact().isEmpty() ? 0 : 1;
    }
    JobClass[] classes = JobClass.values();
    Total[] totals = new Total[classes.length];
    for (int i = 0; i < totals.length; i++) {
      long pay = 0;
      for (Firm firm : firms) {
        for (Team team : firm.teams()) {
          pay += team.jobClass() == classes[i] && team.pay() >= leastPay ? team.pay() : 0;
        }
      }
      totals[i] = new Total(classes[i], pay);
    }
    return new Findings(profit, unions, contacts, totals);
  }
}
