package haccle;

/**
 * The sorting networks with the fewest known comparators, as listed by Bert Dobbelaere's
 * SorterHunter. A comparator is two places, each one digit in base 32.
 */
final class SmallNetworks {
  static final int LARGEST = 32;

  static int place(String pairs, int index) {
    char digit = pairs.uncheckedCharAt(index);
    return digit <= '9' ? digit - '0' : digit - 'a' + 10;
  }

  static String pairs(int count) {
    switch (count) {
      case 2:
        return "01";
      case 3:
        return "020112";
      case 4:
        return "0213012312";
      case 5:
        return "031402130124123423";
      case 6:
        return "051324123403250123451234";
      case 7:
        return "06234502143601253412462345123456";
      case 8:
        return "02134657041526370123456724351436123456";
      case 9:
        return "03172548072438560213457814365701243568234567123456";
      case 10:
        return "0819273546021458790324576901368915234867123546782345673456";
      case 11:
        return "091624375801354a69781325478a0412375968012645789a2436578912345678234567";
      case 12:
        return "0817263b4a590125346978ab02165a9b031246578b9a1435687a1325698a234567894657345678";
      case 13:
        return "0c1a29375b6816234b798a041236789abc46598bac0538476b9a01256978ab1324569a1234576823"
            + "4567893456";
      case 14:
        return "0123456789abcd02134859acbd041237586a9dbc0615394a7d8c2a3b467913285b67ac1426357b8a"
            + "9c2436587a9b3456789a67";
      case 15:
        return "123a4e586d7c9b0e15283769acbd0716294a5b8dce0624357b8a9cde0312475968abcd01234679ac"
            + "bd12358abc3456789a23456789ab5678";
      case 16:
        return "0d1c2f3e48567b9a051729346d8eafbc0123456879abcdef02134a5b6789cedf123c46578a9bde14"
            + "26587a9dbe24369cbd356879ac3456789abc6789";
      case 17:
        return "0b1f2a35468c9gde061d284e5f7b0837496gabce0214567d89acbefg03256b7a9dcfeg01345a6978"
            + "bfde1237486cbdef1327459bacde2346578a346879ac56789abc456789abcd";
      case 18:
        return "0123456789abcdefgh02134c5d689begfh0e1g2f3h061a297g8fbh1439578eacdg01253d4e798acf"
            + "gh123546bdcefg485c6a7b9d142836579facbedg24586a7b9cdf35687a9bce3456789abcde";
      case 19:
        return "0c1428356h7b9eadfg0217364b5h8cafdgei3a4e5f6d79bhgi071a469fbgchde0326578bcg182934"
            + "6f7dabci1325697c8abehi0123486a9cefgh1258679badegfh3645798abcdefg3456789abdce2345"
            + "6789abcdef";
      case 20:
        return "0317254869adbfciehgj0e1b2g3h4c5j6a7f8i9d04123857bgcefjhi162c354b7h8fdieg01267a9c"
            + "dhij16597b8caedi35478a9bcfeg1324576a9dcefhgi12346789abcdfghi23465879acbedfgh4568"
            + "7a9cbdef3456789abcdefg";
      case 21:
        return "0123456789abcdefghij021346578a9bcedfgihj08192a3b4c5d6e7f0415376k8c9daefj263i7k2g"
            + "365i7hbk02386c7a9gbfdheijk172349abdgfihj145a6d78becgfhij123456acbdeghi234569abcd"
            + "efgh6789fg46789cdf34578a9bce56789abcde";
      case 22:
        return "0123456789abcdefghijkl021346578c9degfhikjl041526378a9cbdeifjgkhl0e1f2i3j4g5h6k7l"
            + "9bac283b69aicfdj021a3g5i6e7f8c9dbkjl263a485c9gbidhfj147d8e9chk1238467baedifhjk24"
            + "5a79bgcehj56789bacdefg35678a9cbdefgi3456789abcdefghi";
      case 23:
        return "0123456789abcdefghijkl021346578a9bcedfgihjlm041526378c9daebfhlikjm08192a3b4c5d6e"
            + "7f125i7j9galckfm5967aiblchdkef3h6g7e8cfjkl34586a9cdgefhijl05182c394a7dbhegik2635"
            + "487bacdiehfk1325697abdcefighjk234689bcdefghj3456789acdefhi456789abgh";
      case 24:
        return "0k1c2g3n465a7l8e9fbmdihj031b274h5d6j89aicmefglkn01243c58697abkdgehfijlmn25486b7e"
            + "9gchfjil183e479kacbdfmgj0715346b8f9eadchgnimjk021647598adfeigjhmln23456879abcdeg"
            + "fhijkl12364a789bcedjfghklm235a6789diefghkl3457acbdgijk468a9cbedfhj56789abcdefghi";
      case 25:
        return "0123456789abcdefghijklmn021346578a9bcedfgihjlmno041526378c9daebfilknmo08192a3b4c"
            + "5d6e7fgkhmjoln1i3l5n6jbefo1g3h697bdjen012g387kadbmfn125a7iblfkjm47569iahbcdlefjk"
            + "mn34789abgchdijlkm13245b6g798acdejfi2357698bagcefh3546789bacdefghi47689abcdfeghj"
            + "il456789abcdefghijkl";
      case 26:
        return "0123456789abcdefghijklmnop021346578a9begfhikjlmonp041625378e9gafbhimjoknlp0i1j2k"
            + "3l4m5n6o7p9cdg3b89adcfemgh08192e6c7faibndjgohp123i487mhlno3e4a5i7k8dbmchfl145679"
            + "8afhgijklo253a6e9dbjcgfmkn285769bcdegjhnik24356b7a9gcdejfikmln3458679bacdfeghkij"
            + "lm56789abcdefghijk456789abcdefghijkl";
      case 27:
        return "0123456789abcefghijklmnopq021346578a9bcdfhgijlkmnpoq0n1o2p3q48596a7bdefjgkhlim04"
            + "162j3k5d9lbecghniomq5h6g7m9paocfdkeq1c4f7najbgdikomp016c8b9faheoglij14283bcfekgm"
            + "lp253h8dbnlmop123a567dbfelinkm456978dhegjnmo2436578c9abdeifhgjln356879acbedgfihj"
            + "klmn568b9acedfhijl456789abcdefghiklm3456789abcdefghijk";
      case 28:
        return "0123456789abcdefghijklmnopqr021346578a9bcedfgihjkmlnoqpr041526378c9deifjkolpmqnr"
            + "0k1l2m3n4o5p6q7r9haibfcg124k567n8c9gaebidhfjlmpq08192c354a6g7dblekfphniqjrmo2437"
            + "5h8e9bamdjgikonp18395b6a7fckgmhliojq124659agbhcedfimlnpq486c7baedhflgkjn24687g9e"
            + "acbkdifhjlnp3a5c79bdegfmhoik36587a9cbedgfihkjmlo3456789abcdefghijklmno";
      case 29:
        return "0123456789abcdefgshqipjnlrmo021346578a9bcedfhmijkrnpoq041526378c9daebfgkhijmnopq"
            + "rs08192a3b4c5d6e7fgikmlporqs182o4j5k6l7r9ianbqdmepfsgh06243o5acjdielfpknqr0g163c"
            + "485h7oekfqiljnpr152g3a697i8hbjdefmlnpq1235486g7b9hacekfijomr469gadbjceklmqno2436"
            + "7g89bhfjinop34597abdcgehfkjlmo58679cabdefghkijlnop56789abcdfeghijklm456789abcdef"
            + "ghijklmn";
      case 30:
        return "0123456789abcdefghijklmnopqrst021346578a9bdfegikjlmonpqsrt041526378e9hagckdjflmq"
            + "nrospt08192e3h4a5b6gcqdnfriojpkslt1d2c3f4i5j6k7l8m9naobpeqgshr04283d596m7nacbfei"
            + "gqhjkolrpt021e35489dbhcifsgklpoqrt24596e7d8afngmjlkopr687baecgdhfjimln46798abdce"
            + "fhgijlkmnp183i5k7m9oacbqdfeghjls123a5c7e9gbidkfmhojqrs2436587a9cbedgfihkjmlonqpr"
            + "3456789abcdefghijklmnopq";
      case 31:
        return "0123456789abcdefghijklmnopqrst021346578a9bcedfgihjkmlnoqprsu041526378c9daebfgkhl"
            + "imjnosptqu08192a3b4c5d6e7fgohpiqjrksltmu0g18243c5a697ebdhoikjslqmpnurt1235486m7b"
            + "9pacdehijlkonrqstu1h2i3j4k5a7n8obrcsdteulq3h4g5l6i798kaqbndpesfrmo14385g7h9lambj"
            + "ckeofqnsru25789ibhcgdmekfjnoqt246c9gabdheifmjpklrt568c9abdegfhikjnlmpq356789acbe"
            + "dgfihkjlmnopqs3456789abcdefghijklmnopqrs";
      case 32:
        return "0123456789abcdefghijklmnopqrstuv021346578a9bcedfgihjkmlnoqprsutv041526378c9daebf"
            + "gkhlimjnosptqurv08192a3b4c5d6e7fgohpiqjrksltmunv0g18243c5a697ebdfvhoikjslqmpnurt"
            + "1235486m7b9pacdehijlkonrqstu1h2i3j4k5a7n8obrcsdteulq3h4g5l6i798kaqbndpesfrmo1438"
            + "5g7h9lambjckeofqnsru25789ibhcgdmekfjnoqt246c9gabdheifmjpklrt568c9abdegfhikjnlmpq"
            + "356789acbedgfihkjlmnopqs3456789abcdefghijklmnopqrs";
      default:
        return "";
    }
  }
}
