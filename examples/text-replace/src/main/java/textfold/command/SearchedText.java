package textfold.command;

import io.vavr.collection.Stream;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.function.Function;
import textfold.replace.Match;

/** The whole text of a small file with its matches, so that it is searched only once. */
record SearchedText(String text, Stream<Match> matches) {
  /**
   * Does what {@code Replacer.replace} does with a reader of this text. The reader is still read to
   * its end, for the sake of whatever watches it.
   */
  long replace(Reader in, Writer out, Function<Match, String> rewrite) throws IOException {
    in.transferTo(Writer.nullWriter());
    char[] chars = text.toCharArray();
    int copied = 0;
    for (Match match : matches) {
      out.write(chars, copied, (int) match.start() - copied);
      out.write(rewrite.apply(match));
      copied = (int) match.end();
    }
    out.write(chars, copied, chars.length - copied);
    out.flush();
    return matches.length();
  }
}
