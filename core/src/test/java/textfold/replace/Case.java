package textfold.replace;

import com.ibm.icu.lang.UCharacter;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntFunction;

/** Rules, options and a text, with the slow and obvious way to apply them. */
public record Case(
    List<Rule> rules,
    boolean ignoreCase,
    boolean preserveCase,
    boolean wholeWords,
    Preference preference,
    String text) {

  /** The examples that define the meaning of replacement, each with its output. */
  public static List<Tuple2<Case, String>> table() {
    return List.of(
        row("cat=dog;dog=cat", "", "cat dog", "dog cat"),
        row("-=1;--=2;---=3", "", "-_--_----_-----", "1_2_31_32"),
        row("a=0;ab=1;bcde=2", "", "abcde", "1cde"),
        row("ha=X;ho=Y", "", "hahaho", "XXY"),
        row("carpet=X", "", "red car", "red car"),
        row("in time=X;rome=Y", "", "in rome", "in Y"),
        row("<hr>=", "", "a<hr>b", "ab"),
        row("oo=o", "", "foooo", "foo"),
        row("", "", "abc", "abc"),
        row("ab=1;abc=2", "shortest", "abc", "1c"),
        row("ab=1;abc=2;a=3", "first", "abc", "1c"),
        row("cat=dog", "ignore", "İ CAT", "İ dog"),
        row("colour=color", "preserve", "colour Colour COLOUR", "color Color COLOR"),
        row("caf=X", "words", "café caf", "café X"),
        row("room=R;room 1=S", "words", "room 12", "R 12"),
        row("C++=X", "words", "C++, ObjC++", "X, ObjC++"),
        row("北京=X", "words", "在北京市", "在X市"),
        row("a=1;a=2", "", "a", "2"),
        row("ab=1;a=2;ab=3", "first", "ab", "3"),
        row("Cat=1;cAT=2", "ignore", "cat", "2"),
        row("ß=X", "ignore", "ss ß ẞ", "ss X X"),
        row("k=X;𐐨=Y", "ignore", "K\u212a𐐀", "XXY"),
        row(
            "cat=X",
            "words",
            "𐐨cat cat𐐨 😀cat ❤️cat cat\u0301 _cat",
            "𐐨cat cat𐐨 😀X ❤️X cat\u0301 _cat"),
        row("コーヒー=X;ไทย=Y;한=Z", "words", "コーヒーー ภาษาไทยดี 한국 한", "Xー ภาษาYดี 한국 Z"),
        row("\u00df=X", "ignore", "\ud837\udf95", "X"),
        row("😀=X", "", "\ud83d😀\ude00", "\ud83dX\ude00"));
  }

  private static Tuple2<Case, String> row(String rules, String option, String text, String output) {
    List<Rule> parsed =
        List.of(rules.split(";", -1))
            .filter(rule -> !rule.isEmpty())
            .map(rule -> rule.split("=", -1))
            .map(pair -> Rule.of(pair[0], pair[1]));
    Preference preference =
        switch (option) {
          case "shortest" -> Preference.SHORTEST;
          case "first" -> Preference.FIRST;
          default -> Preference.LONGEST;
        };
    boolean preserve = option.equals("preserve");
    return Tuple.of(
        new Case(
            parsed,
            preserve || option.equals("ignore"),
            preserve,
            option.equals("words"),
            preference,
            text),
        output);
  }

  /** Cases over small alphabets, with texts stitched from the rules so that matches are common. */
  public static Case random(long seed, int mostPieces) {
    Random random = new Random(seed);
    List<String> alphabets =
        List.of("ab", "aAb ", "a -_", "aA𐐀𐐨😀 ", "kK\u212aſsS.", "北a京é\n", "😀😁a", "рРоОᲂσςΣ ");
    return random(random, alphabets.get(random.nextInt(alphabets.length())), 9, mostPieces);
  }

  /** A case with fewer than {@code mostRules} rules, over the given {@code characters}. */
  public static Case random(Random random, String characters, int mostRules, int mostPieces) {
    int[] alphabet = characters.codePoints().toArray();
    IntFunction<String> word =
        length ->
            new String(
                random.ints(length, 0, alphabet.length).map(i -> alphabet[i]).toArray(), 0, length);
    int longest = 1 + random.nextInt(random.nextInt(8) == 0 ? 200 : 6);
    List<Rule> rules =
        List.range(0, random.nextInt(mostRules))
            .map(
                i ->
                    Rule.of(
                        word.apply(1 + random.nextInt(longest)),
                        "x" + i + "y".repeat(random.nextInt(i == 7 ? 90 : 3))));
    StringBuilder text = new StringBuilder();
    int filler = random.nextInt(3) == 0 ? 60 : 2;
    for (int pieces = random.nextInt(mostPieces); pieces > 0; pieces--) {
      String search =
          rules.isEmpty() ? "a" : rules.get(random.nextInt(rules.length())).search().value();
      text.append(
          switch (random.nextInt(5)) {
            case 0 -> search.substring(0, random.nextInt(search.length()));
            case 1 -> word.apply(random.nextInt(4));
            case 2 -> (random.nextBoolean() ? "z" : "!").repeat(random.nextInt(filler));
            default -> search;
          });
    }
    return new Case(rules, false, false, false, Preference.LONGEST, text.toString());
  }

  /** This case under each of the eighteen combinations of options. */
  public List<Case> underEveryOption() {
    return List.of(Preference.values())
        .flatMap(
            p -> List.range(0, 6).map(i -> new Case(rules, i % 3 > 0, i % 3 > 1, i >= 3, p, text)));
  }

  public Case withText(String other) {
    return new Case(rules, ignoreCase, preserveCase, wholeWords, preference, other);
  }

  public Replacer replacer() {
    Replacer.Builder builder = Replacer.builder().prefer(preference).addAll(rules);
    builder = preserveCase ? builder.preserveCase() : ignoreCase ? builder.ignoreCase() : builder;
    return (wholeWords ? builder.wholeWords() : builder).build();
  }

  Settings settings() {
    return new Settings(ignoreCase, preserveCase, wholeWords, preference, Mode.PLAIN);
  }

  /** What is written for a match of rule number {@code key}. */
  private String written(String matched, int key) {
    String replacement = rules.get(key).replacement();
    return preserveCase ? CaseCarry.carry(matched, replacement) : replacement;
  }

  /** Tries every rule at every position. */
  public String slowly() {
    List<String> keys = rules.map(rule -> fold(rule.search().value()));
    List<String> distinct = keys.distinct();
    String folded = fold(text);
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int start = at;
      List<String> fitting =
          distinct.filter(
              key ->
                  folded.startsWith(key, start) && isEdge(start) && isEdge(start + key.length()));
      Option<String> chosen =
          switch (preference) {
            case LONGEST -> fitting.maxBy(String::length);
            case SHORTEST -> fitting.minBy(String::length);
            case FIRST -> fitting.headOption();
          };
      at += chosen.map(String::length).getOrElse(1);
      String matched = text.substring(start, at);
      out.append(chosen.map(key -> written(matched, keys.lastIndexOf(key))).getOrElse(matched));
    }
    return out.toString();
  }

  /** The units of the text that lie in an occurrence of any rule. */
  BitSet occurrences() {
    BitSet units = new BitSet();
    String folded = fold(text);
    for (String key : rules.map(rule -> fold(rule.search().value()))) {
      for (int at = folded.indexOf(key); at >= 0; at = folded.indexOf(key, at + 1)) {
        if (isEdge(at) && isEdge(at + key.length())) {
          units.set(at, at + key.length());
        }
      }
    }
    return units;
  }

  private String fold(String s) {
    int[] folded = s.codePoints().map(c -> ignoreCase ? UCharacter.foldCase(c, true) : c).toArray();
    return new String(folded, 0, folded.length);
  }

  private boolean isEdge(int at) {
    return !wholeWords
        || at == 0
        || at == text.length()
        || !isWord(text.codePointBefore(at))
        || !isWord(text.codePointAt(at));
  }

  private static boolean isWord(int c) {
    return c == '_' || (Character.isLetterOrDigit(c) && !Character.isIdeographic(c));
  }
}
