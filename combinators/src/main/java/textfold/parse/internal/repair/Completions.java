package textfold.parse.internal.repair;

import io.vavr.collection.List;
import org.jparsec.Parser;
import textfold.internal.Utf16;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.passes.Passes;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.repair.Probe.Offer;
import textfold.parse.internal.state.Input;
import textfold.parse.internal.state.OffsetMap;

/** The keywords and symbols that can come at the end of a text. */
public final class Completions {
  /** A begun token may look like so many, as {@code order b} and {@code <<} do. */
  private static final int MOST_PARTS = 3;

  private Completions() {}

  /** Those that finish the last word or symbol come first. */
  public static List<String> of(Parser<?> parser, String text) {
    SubParse<?> whole = new SubParse<>(parser.followedBy(Steps.END));
    List<String> begun = List.empty();
    for (int parts = 0, start = text.length(); parts < MOST_PARTS && start > 0; parts++) {
      start = Tokens.startOfLast(text, Tokens.startOfBlanks(text, start));
      String typed = text.substring(start);
      begun =
          begun.appendAll(
              at(start, whole, text)
                  .filter(
                      token ->
                          token.length() > typed.length()
                              && token.regionMatches(true, 0, typed, 0, typed.length())));
    }
    return begun.appendAll(at(text.length(), whole, text)).distinct();
  }

  private static List<String> at(int offset, SubParse<?> parser, String text) {
    return Probe.at(offset, parser, text, OffsetMap.IDENTITY)
        .offers()
        .filter(offer -> !offer.isPlaceholder() && !offer.text().isBlank())
        .filter(offer -> !offer.isGuess() || isRead(offer, parser, text.substring(0, offset)))
        .map(Offer::text)
        .sorted(Utf16::compare);
  }

  private static boolean isRead(Offer offer, SubParse<?> parser, String before) {
    String text = before + offer.text();
    return Passes.rough(parser, Input.of(text)).reach() == text.length();
  }
}
