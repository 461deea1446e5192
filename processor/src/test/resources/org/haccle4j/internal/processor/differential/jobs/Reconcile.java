import static java.util.stream.Collectors.*;

import java.math.*;
import java.util.*;
import org.haccle4j.annotations.*;

/** Invoices against payments, by a reference that people typed. */
public final class Reconcile {
  public record Invoice(
      @Ascii @MaxLength(8) String number, @Decimal(precision = 9, scale = 2) BigDecimal amount) {}

  public record Payment(
      @Ascii @MaxLength(10) String reference,
      @Decimal(precision = 9, scale = 2) BigDecimal amount) {}

  public enum Status {
    PAID,
    PARTIAL,
    OVERPAID,
    OPEN
  }

  public record Line(String number, Status status, BigDecimal balance) {}

  @EntryPoint
  @Reveal("seller")
  public static List<Line> run(
      @Sec("seller") List<Invoice> invoices, @Sec("bank") List<Payment> payments) {
    Map<String, BigDecimal> paid =
        payments.stream()
            .collect(
                toMap(
                    p -> p.reference().strip().toUpperCase(Locale.ROOT),
                    Payment::amount,
                    BigDecimal::add));
    List<Line> lines = new ArrayList<>();
    for (Invoice invoice : invoices) {
      BigDecimal balance =
          invoice.amount().subtract(paid.getOrDefault(invoice.number(), BigDecimal.ZERO));
      Status status =
          !paid.containsKey(invoice.number())
              ? Status.OPEN
              : switch (balance.signum()) {
                case 0 -> Status.PAID;
                case 1 -> Status.PARTIAL;
                default -> Status.OVERPAID;
              };
      if (status != Status.PAID) lines.add(new Line(invoice.number(), status, balance));
    }
    return lines;
  }

  public static Object[] input(Random r) {
    return new Object[] {
      Draw.rows(3, i -> new Invoice("INV-" + r.nextInt(8, 12), Draw.eur(r))),
      Draw.rows(4, i -> new Payment(Draw.pick(r, "inv-", " INV-") + r.nextInt(8, 12), Draw.eur(r)))
    };
  }
}
