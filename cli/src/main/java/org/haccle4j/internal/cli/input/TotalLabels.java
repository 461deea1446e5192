package org.haccle4j.internal.cli.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Knows the labels that people and spreadsheets give to a row of totals or averages. */
final class TotalLabels {
  private static final Pattern ACCENT =
      Pattern.compile("[\\p{InCombiningDiacriticalMarks}\"\u05F4]");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]");

  /** Chinese, Japanese and Korean need no space between a year and its total. */
  private static final Pattern UNSPACED = Pattern.compile("[合总總総小累共][计計]|[总總総][和额額]|平均|[합총소누]계|평균");

  static final Set<String> TOTALS =
      words(
          """
          total totals subtotal subtotals grandtotal sum sums average avg mean
          summe summen gesamt insgesamt gesamtsumme gesamtbetrag gesamtergebnis zwischensumme
          endsumme jahressumme mittelwert durchschnitt
          totaux somme moyenne totales suma promedio totais soma totale totali subtotale somma
          totaal subtotaal eindtotaal gemiddelde totalt summa totalsumma delsumma ialt yhteensä
          razem ogółem łącznie celkem součet spolu összesen végösszeg ukupno skupaj kokku
          toplam jumlah tổng σύνολο итого итог всего сумма среднее разом всього усього общо
          المجموع مجموع الإجمالي إجمالي סהכ कुल योग รวม รวมทั้งหมด รวมทั้งสิ้น 計 计 계 Σ
          """);

  /** These may stand beside a total's word: qualifiers, periods, units, and what is added up. */
  static final Set<String> BESIDE =
      words(
          """
          grand sub sous overall all net gross running final general geral generale complessivo
          genel ara cộng общий γενικό of for the in per en em de du des del für im за в
          year years annual yearly month monthly week quarter ytd fy jahr année año ano anno год г
          年 年度 년 k m mn bn mio mrd tsd teur keur thousand thousands million millions
          euro euros dollar dollars pounds kr zł kč руб 円 元 万元 千円 원 kg km kwh mwh hours pcs units
          amount amounts value values count pay payroll salary salaries wages revenue revenues
          sales cost costs expenses income spent due
          """);

  /** These mean a total only if the numbers agree. */
  static final Set<String> HINTS = words("all overall together combined alle result ergebnis tot");

  private static final Set<String> CURRENCIES =
      Currency.getAvailableCurrencies().stream()
          .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT))
          .collect(Collectors.toSet());

  /** What another script looks like when it is read as Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile("[\u0080-\u00FF\u0152-\u0192\u02C6\u02DC\u2013-\u2122\uFFFD]{3}");

  private TotalLabels() {}

  /** As {@code TOTAL (EUR)} and {@code Summe 2024} do, and {@code Total Wine} does not. */
  static boolean saysTotal(String label) {
    if (isNoLabel(label)) {
      return false;
    }
    boolean hasBrackets = label.contains("(") || label.contains("[");
    List<String> words = wordsOf(hasBrackets ? BRACKETED.matcher(label).replaceAll(" ") : label);
    if (hasBrackets && words.isEmpty()) {
      words = wordsOf(label);
    }
    return hasTotal(words)
        && words.stream()
            .allMatch(
                word ->
                    isTotal(word)
                        || word.length() == 1
                        || BESIDE.contains(word)
                        || CURRENCIES.contains(word));
  }

  /** As {@code North total} may, and {@code Total Wine} too, and a label that is unreadable. */
  static boolean maySayTotal(String label) {
    if (isNoLabel(label)) {
      return false;
    }
    List<String> words = wordsOf(label);
    return hasTotal(words)
        || !Collections.disjoint(HINTS, words)
        || (!Names.isAscii(label) && GARBLED.matcher(label).find());
  }

  /** An address such as {@code sales@total.net}, or a cell with no letter, such as a date. */
  private static boolean isNoLabel(String cell) {
    int at = cell.indexOf('@');
    return (at > 0 && cell.indexOf(' ', at) < 0)
        || cell.chars().allMatch(character -> character < 'A');
  }

  private static boolean hasTotal(List<String> words) {
    for (String word : words) {
      if (isTotal(word)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTotal(String word) {
    return TOTALS.contains(word) || (!Names.isAscii(word) && UNSPACED.matcher(word).matches());
  }

  private static Set<String> words(String text) {
    return Set.copyOf(wordsOf(text));
  }

  /** In small letters and without accents. Digits and signs part them. */
  private static List<String> wordsOf(String text) {
    String plain = plain(text).replace("i alt", "ialt");
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= plain.length(); ) {
      int point = at < plain.length() ? plain.codePointAt(at) : ' ';
      int next = at + Character.charCount(point);
      if (!isOfAWord(point)) {
        if (at > start) {
          words.add(plain.substring(start, at));
        }
        start = next;
      }
      at = next;
    }
    return words;
  }

  private static String plain(String text) {
    if (Names.isAscii(text)) {
      return text.replace("\"", "").toLowerCase(Locale.ROOT);
    }
    String bare = ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    String small = Normalizer.normalize(bare, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    return UNSPACED.matcher(small.replace('\u2211', '\u03C3')).replaceAll(" $0 ");
  }

  private static boolean isOfAWord(int point) {
    int type = Character.getType(point);
    return Character.isLetter(point)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }
}
