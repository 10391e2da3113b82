package textfold.parse.internal.repair;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.control.Option;
import textfold.parse.internal.state.Checkpoints.Stretch;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;

/** Finds the lines to give up on, where a mistake gets no edit. */
final class Skipping {
  private Skipping() {}

  /**
   * From the start of the statement in which {@code reading} stopped to the end of the line where
   * it did, and at least {@code stride} units further. If the statement is only unfinished, that
   * line is spared. None if there is nothing but space to skip.
   */
  static Option<Stretch> around(Reading reading, CharSequence text, int stride) {
    int stop = Math.min(reading.stop().get().start(), text.length());
    int first = Tokens.firstOfLine(text, stop);
    int start = startOfStatement(reading, text, stop).getOrElse(Math.min(first, stop));
    boolean isUnfinished = start < first && first == stop;
    int end =
        isUnfinished && stride == 0
            ? stop
            : Matchers.endOfLine(text, Math.min(stop + stride, text.length()), text.length());
    return Option.when(
        Matchers.skipWhile(Chars::isSpace, text, start, end) < end, new Stretch(start, end));
  }

  private static Option<Integer> startOfStatement(Reading reading, CharSequence text, int stop) {
    int at = stop - reading.sketch().saving();
    for (at = at < 0 ? NONE : reading.checkpoints().lastUpTo(at);
        at != NONE;
        at = reading.checkpoints().lastUpTo(at - 1)) {
      int offset = reading.sketch().inText(at);
      int blanks = Matchers.startOfBlanks(text, offset);
      if (blanks == 0 || Matchers.isLineEnd(text.charAt(blanks - 1))) {
        return Option.some(offset);
      }
    }
    return Option.none();
  }

  /** Overwrites {@code stretch} with spaces, so that no offset and no line moves. */
  static void blank(Stretch stretch, StringBuilder text) {
    for (int at = stretch.start(); at < stretch.end(); at++) {
      text.setCharAt(at, Matchers.isLineEnd(text.charAt(at)) ? text.charAt(at) : ' ');
    }
  }
}
