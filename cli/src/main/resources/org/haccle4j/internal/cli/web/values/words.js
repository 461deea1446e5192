// The words that the command line knows. BrowserWordsTest holds these lists equal to its own.

/** @param {string} text */
function words(text) {
  return text.trim().split(/\s+/);
}

export const TRUE = words(`true yes y t 1`);
export const FALSE = words(`false no n f 0`);

/** Labels of totals and averages. These and the next two lists have no accents. */
export const TOTALS = words(`
  total totals subtotal subtotals grandtotal sum sums average avg mean summe summen gesamt
  insgesamt gesamtsumme gesamtbetrag gesamtergebnis zwischensumme endsumme jahressumme
  mittelwert durchschnitt totaux somme moyenne totales suma promedio totais soma totale totali
  subtotale somma totaal subtotaal eindtotaal gemiddelde totalt summa totalsumma delsumma ialt
  yhteensa razem ogołem łacznie celkem soucet spolu osszesen vegosszeg ukupno skupaj kokku
  toplam jumlah tong συνολο итого итог всего сумма среднее разом всього усього общо المجموع
  مجموع الإجمالي إجمالي סהכ कुल योग รวม รวมทั้งหมด รวมทั้งสิ้น 計 计 계 σ`);

/** These may stand beside a total's word: qualifiers, periods, units, and what is added up. */
export const BESIDE = words(`
  grand sub sous overall all net gross running final general geral generale complessivo genel
  ara cong общии γενικο of for the in per en em de du des del fur im за в year years annual
  yearly month monthly week quarter ytd fy jahr annee ano anno год г 年 年度 년 k m mn bn mio mrd
  tsd teur keur thousand thousands million millions euro euros dollar dollars pounds kr zł kc
  руб 円 元 万元 千円 원 kg km kwh mwh hours pcs units amount amounts value values count pay payroll
  salary salaries wages revenue revenues sales cost costs expenses income spent due`);

/** These mean a total only if the numbers agree. */
export const HINTS = words(`all overall together combined alle result ergebnis tot`);

/** Headings of numbers that tell rows apart, and measure nothing. */
export const KEYS = words(`
  id no nr index row key code zip year month week day date jahr année año anno ano jaar år rok
  год 年`);

/** Headings of numbers that measure. */
export const QUANTITIES = words(`
  amount value price cost pay salary wage income revenue turnover profit sales balance bid
  score count quantity betrag wert preis gehalt umsatz montant prix salaire importe precio
  valor`);

/** What people write for a number that is missing. One is a pattern. */
export const MISSING = words(`
  null nil none unknown missing tb[acd] confidential withheld redacted`);

/** The codes of ISO 4217, present and past. */
export const CURRENCIES = words(`
  ADP AED AFA AFN ALL AMD ANG AOA ARS ATS AUD AWG AYM AZM AZN BAM BBD BDT BEF BGL BGN BHD BIF
  BMD BND BOB BOV BRL BSD BTN BWP BYB BYN BYR BZD CAD CDF CHE CHF CHW CLF CLP CNY COP COU CRC
  CSD CUC CUP CVE CYP CZK DEM DJF DKK DOP DZD EEK EGP ERN ESP ETB EUR FIM FJD FKP FRF GBP GEL
  GHC GHS GIP GMD GNF GRD GTQ GWP GYD HKD HNL HRK HTG HUF IDR IEP ILS INR IQD IRR ISK ITL JMD
  JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LTL LUF LVL LYD MAD MDL MGA
  MGF MKD MMK MNT MOP MRO MRU MTL MUR MVR MWK MXN MXV MYR MZM MZN NAD NGN NIO NLG NOK NPR NZD
  OMR PAB PEN PGK PHP PKR PLN PTE PYG QAR ROL RON RSD RUB RUR RWF SAR SBD SCR SDD SDG SEK SGD
  SHP SIT SKK SLE SLL SOS SRD SRG SSP STD STN SVC SYP SZL THB TJS TMM TMT TND TOP TPE TRL TRY
  TTD TWD TZS UAH UGX USD USN USS UYI UYU UZS VEB VED VEF VES VND VUV WST XAF XAG XAU XBA XBB
  XBC XBD XCD XCG XDR XFO XFU XOF XPD XPF XPT XSU XTS XUA XXX YER YUM ZAR ZMK ZMW ZWD ZWG ZWL
  ZWN ZWR`);
