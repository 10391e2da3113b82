package textfold.command.warnings;

import java.nio.CharBuffer;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import textfold.command.terminal.Terminal;
import textfold.replace.Rule;

/**
 * Watches for text that looks as if a rule should match it, where none can without {@code --prose}.
 * It shows by two neighbouring units: CR and LF, or a letter and its accent. Each gets one warning.
 */
public final class NearMisses {
  private static final int FIRST_COMPOSED = 0xC0;

  /** The pairs to look out for, and their second units, which are quicker to test. */
  private final Set<String> pairs = new HashSet<>();

  private final BitSet seconds = new BitSet();
  private final AtomicBoolean warnedOfLineEnds = new AtomicBoolean();
  private final AtomicBoolean warnedOfAccents = new AtomicBoolean();

  private final Terminal terminal;

  public NearMisses(Iterable<Rule> rules, Terminal terminal) {
    this.terminal = terminal;
    BitSet composed = new BitSet();
    for (Rule rule : rules) {
      String search = rule.search().value();
      for (int i = 0; i < search.length(); i++) {
        char c = search.charAt(i);
        if (c >= FIRST_COMPOSED) {
          composed.set(c);
        } else if (c == '\n' && i > 0 && search.charAt(i - 1) != '\r') {
          pairs.add("\r\n");
        }
      }
    }
    for (int c = composed.nextSetBit(0); c >= 0; c = composed.nextSetBit(c + 1)) {
      String apart = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
      // Rules that spell the accent apart too have been written with such text in mind.
      if (apart.codePointCount(0, apart.length()) > 1 && !composed.get(apart.charAt(1))) {
        pairs.add(apart.substring(0, 2));
      }
    }
    pairs.forEach(pair -> seconds.set(pair.charAt(1)));
  }

  /** Whether no text could draw a warning. */
  public boolean areImpossible() {
    return pairs.isEmpty();
  }

  /** A watcher of one file's text, whose warnings go through {@code inTurn}. */
  public Consumer<CharBuffer> watching(String file, Executor inTurn) {
    if (areImpossible()) {
      return chars -> {};
    }
    return new Consumer<>() {
      private final Set<String> unseen = new HashSet<>(pairs);
      private char previous;

      @Override
      public void accept(CharBuffer chars) {
        char[] text = chars.array();
        int lowest = seconds.nextSetBit(0);
        for (int i = 0, end = chars.limit(); i < end; i++) {
          if (text[i] >= lowest && seconds.get(text[i])) {
            see(i == 0 ? previous : text[i - 1], text[i]);
          }
        }
        previous = chars.hasRemaining() ? text[chars.limit() - 1] : previous;
      }

      private void see(char first, char second) {
        if (unseen.remove(new String(new char[] {first, second}))) {
          inTurn.execute(() -> warn(file, second == '\n'));
        }
      }
    };
  }

  private void warn(String file, boolean ofLineEnds) {
    if ((ofLineEnds ? warnedOfLineEnds : warnedOfAccents).compareAndSet(false, true)) {
      String difference =
          ofLineEnds
              ? "lines end in CRLF here but in LF in a rule"
              : "an accent is stored apart from its letter here (NFD) but not in a rule";
      terminal.remark(file + ": warning: " + difference + "; --prose takes them as one");
    }
  }
}
