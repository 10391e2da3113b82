package textfold.benchmarks.languages;

import io.vavr.collection.List;
import io.vavr.collection.Vector;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jparsec.Parser;
import textfold.parse.Parse;

/** Seeded ways to spoil a program. */
public final class Damage {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|\\w+|\\S");

  private Damage() {}

  /**
   * Deletes, inserts or replaces one token in each of so many equal parts of {@code program}. Each
   * change is a mistake by itself.
   */
  public static String slips(int count, Parser<?> grammar, String program) {
    Random random = new Random(5);
    Vector<MatchResult> tokens = tokens(program);
    int part = tokens.length() / count;
    StringBuilder text = new StringBuilder(program);
    for (int left = count; left > 0; ) {
      MatchResult token = tokens.get((left - 1) * part + random.nextInt(part));
      String other = tokens.get(random.nextInt(tokens.length())).group();
      String written = List.of("", other, other + " " + token.group()).get(random.nextInt(3));
      String alone = program.substring(0, token.start()) + written + program.substring(token.end());
      if (Parse.all(grammar, alone).isLeft()) {
        text.replace(token.start(), token.end(), written);
        left--;
      }
    }
    return text.toString();
  }

  /** Puts a token of {@code program}, chosen at random, in the place of each of its tokens. */
  public static String shuffled(String program) {
    Random random = new Random(6);
    Vector<String> tokens = tokens(program).map(MatchResult::group);
    return TOKEN
        .matcher(program)
        .replaceAll(token -> Matcher.quoteReplacement(tokens.get(random.nextInt(tokens.length()))));
  }

  /** Adds 300 characters of {@link #shuffled} text. */
  public static String shuffledEnd(String program) {
    return program + shuffled(program).substring(0, 300);
  }

  /** As many random ASCII characters, in lines of 50 on average. */
  public static String noise(String program) {
    Random random = new Random(7);
    return List.fill(
            program.length(),
            () -> random.nextInt(50) == 0 ? '\n' : (char) (' ' + random.nextInt('~' - ' ')))
        .mkString();
  }

  private static Vector<MatchResult> tokens(String program) {
    return Vector.ofAll(TOKEN.matcher(program).results());
  }
}
