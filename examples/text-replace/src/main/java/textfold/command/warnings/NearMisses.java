package textfold.command.warnings;

import java.nio.CharBuffer;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import textfold.command.terminal.Terminal;
import textfold.replace.Rule;

/**
 * Watches for text that looks as if a rule should match it, where none can without {@code --prose}.
 * It shows by a few neighbouring units: CR and LF, a letter and its accent, or a straight
 * apostrophe between two letters. Each kind gets one warning.
 */
public final class NearMisses {
  private static final int FIRST_COMPOSED = 0xC0;

  private static final String LINE_ENDS = "lines end in CRLF here but in LF in a rule";
  private static final String ACCENTS =
      "an accent is stored apart from its letter here (NFD) but not in a rule";
  private static final String APOSTROPHES =
      "an apostrophe is straight here (') but curly in a rule (’)";

  /** The two or three units to look out for, each with the difference that it shows. */
  private final Map<String, String> signs = new HashMap<>();

  /** The last unit of each sign, which is quicker to test. */
  private final BitSet lasts = new BitSet();

  private final Set<String> reported = ConcurrentHashMap.newKeySet();
  private final Terminal terminal;

  public NearMisses(Iterable<Rule> rules, Terminal terminal) {
    this.terminal = terminal;
    BitSet composed = new BitSet();
    Set<String> straight = new HashSet<>();
    for (Rule rule : rules) {
      String search = rule.search().value();
      for (int i = 0; i < search.length(); i++) {
        char c = search.charAt(i);
        if ((c == '’' || c == '\'') && isBetweenLetters(search, i)) {
          String sign = search.charAt(i - 1) + "'" + search.charAt(i + 1);
          // Rules that have or write the straight one were written with such text in mind.
          if (c == '\'' || rule.replacement().contains(sign)) {
            straight.add(sign);
          }
          signs.put(sign, APOSTROPHES);
        } else if (c >= FIRST_COMPOSED) {
          composed.set(c);
        } else if (c == '\n' && i > 0 && search.charAt(i - 1) != '\r') {
          signs.put("\r\n", LINE_ENDS);
        }
      }
    }
    for (int c = composed.nextSetBit(0); c >= 0; c = composed.nextSetBit(c + 1)) {
      String apart = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
      // Rules that spell the accent apart too have been written with such text in mind.
      if (apart.codePointCount(0, apart.length()) > 1 && !composed.get(apart.charAt(1))) {
        signs.put(apart.substring(0, 2), ACCENTS);
      }
    }
    signs.keySet().removeAll(straight);
    signs.keySet().forEach(sign -> lasts.set(sign.charAt(sign.length() - 1)));
  }

  private static boolean isBetweenLetters(String text, int at) {
    return at > 0
        && at < text.length() - 1
        && Character.isLetter(text.charAt(at - 1))
        && Character.isLetter(text.charAt(at + 1));
  }

  /** Whether no text could draw a warning. */
  public boolean areImpossible() {
    return signs.isEmpty();
  }

  /** A watcher of one file's text, whose warnings go through {@code inTurn}. */
  public Consumer<CharBuffer> watching(String file, Executor inTurn) {
    if (areImpossible()) {
      return chars -> {};
    }
    return new Consumer<>() {
      private final Map<String, String> unseen = new HashMap<>(signs);

      /** The last two units of the text so far. */
      private String before = "\0\0";

      @Override
      public void accept(CharBuffer chars) {
        char[] text = chars.array();
        int lowest = lasts.nextSetBit(0);
        int end = chars.limit();
        for (int i = 0; i < end; i++) {
          if (text[i] >= lowest && lasts.get(text[i])) {
            see(
                i < 2
                    ? (before + new String(text, 0, i + 1)).substring(i)
                    : new String(text, i - 2, 3));
          }
        }
        before =
            end < 2
                ? (before + new String(text, 0, end)).substring(end)
                : new String(text, end - 2, 2);
      }

      private void see(String three) {
        String difference = unseen.remove(three.charAt(1) == '\'' ? three : three.substring(1));
        if (difference != null) {
          inTurn.execute(() -> warn(file, difference));
        }
      }
    };
  }

  private void warn(String file, String difference) {
    if (reported.add(difference)) {
      terminal.remark(file + ": warning: " + difference + "; --prose takes them as one");
    }
  }
}
