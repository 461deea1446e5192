package com.example.sample;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.haccle4j.annotations.Ascii;
import org.haccle4j.annotations.Decimal;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.annotations.MaxLength;
import org.haccle4j.annotations.Reveal;
import org.haccle4j.annotations.Sec;

/**
 * A supplier and a credit insurer learn how much is overdue from buyers whom the insurer covers.
 * Neither learns who those are.
 */
public final class CreditCover {
  public record Invoice(
      @Ascii @MaxLength(40) String email,
      LocalDate due,
      Optional<LocalDate> paid,
      @Decimal(precision = 9, scale = 2) BigDecimal amount) {}

  public record Buyer(@Ascii @MaxLength(40) String email) {}

  public record Claim(int invoices, BigDecimal amount) {}

  private CreditCover() {}

  @EntryPoint
  @Reveal
  public static Claim claim(
      @Sec("supplier") List<Invoice> invoices,
      @Sec("insurer") List<Buyer> buyers,
      LocalDate today) {
    Set<String> covered = new HashSet<>();
    for (Buyer buyer : buyers) {
      covered.add(key(buyer.email()));
    }
    int count = 0;
    BigDecimal amount = new BigDecimal("0.00");
    for (Invoice invoice : invoices) {
      boolean isOverdue = invoice.paid().isEmpty() && invoice.due().isBefore(today);
      if (covered.contains(key(invoice.email())) && isOverdue) {
        count++;
        amount = amount.add(invoice.amount());
      }
    }
    return new Claim(count, amount);
  }

  private static String key(String email) {
    return email.trim().toLowerCase(Locale.ROOT);
  }
}
