package textfold;

import static textfold.GoldenTest.CHARACTERS;
import static textfold.GoldenTest.COUNTS;
import static textfold.GoldenTest.TEXTS;
import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.collection.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import textfold.text.Chars;
import textfold.text.GeneralCategory;

/** The calls of {@code char} in Golden.hs. */
record CharCalls(Answers answers) {
  private static final List<Integer> CODES =
      List.rangeClosed(0, 0x17F)
          .appendAll(
              List.of(
                  0x1C4, 0x1C5, 0x2B0, 0x301, 0x3C2, 0x5D0, 0x660, 0x903, 0x1E9E, 0x1FB3, 0x2028,
                  0x2029, 0x20DD, 0x2160, 0x24B6, 0x3000, 0xD800, 0xE000, 0xFFFF, 0x10428,
                  0x1F600));

  static void make(Answers answers) {
    new CharCalls(answers).classes();
    answers.each("C.intToDigit", List.of(-1, 0, 9, 10, 15, 16), Chars::intToDigit);
    answers.each("C.chr", CHARACTERS, Prelude::chr);
    answers.each("C.ord", CHARACTERS, c -> ord(chr(c)));
    answers.each("chars", TEXTS.tail(), t -> Tuple.of(chars(t), chars(t).zipWithIndex()));
    answers.each("fromChars", TEXTS, t -> fromChars(sort(chars(t))));
    answers.each("elem", CHARACTERS, TEXTS, Prelude::elem);
    answers.each("isAscii", TEXTS, t -> isAscii(t));
    answers.each("measureOff", COUNTS, TEXTS, Prelude::measureOff);
  }

  private void classes() {
    passing("isSpace", Chars::isSpace);
    passing("isDigit", Chars::isDigit);
    passing("isHexDigit", Chars::isHexDigit);
    passing("isAlpha", Chars::isAlpha);
    passing("isAlphaNum", Chars::isAlphaNum);
    passing("isUpper", Chars::isUpper);
    passing("isLower", Chars::isLower);
    passing("isMark", Chars::isMark);
    passing("isPunctuation", Chars::isPunctuation);
    passing("isLetter", Chars::isLetter);
    passing("isControl", Chars::isControl);
    passing("isPrint", Chars::isPrint);
    passing("isOctDigit", Chars::isOctDigit);
    passing("isNumber", Chars::isNumber);
    passing("isSymbol", Chars::isSymbol);
    passing("isSeparator", Chars::isSeparator);
    passing("isAscii", Chars::isAscii);
    passing("isLatin1", Chars::isLatin1);
    passing("isAsciiUpper", Chars::isAsciiUpper);
    passing("isAsciiLower", Chars::isAsciiLower);
    mapping("toUpper", Chars::toUpper);
    mapping("toLower", Chars::toLower);
    mapping("toTitle", Chars::toTitle);
    mapping("generalCategory", c -> List.of(GeneralCategory.values()).indexOf(generalCategory(c)));
    mapping("digitToInt", c -> digitToInt(c).toList());
    mapping("showLitChar", Prelude::showLitChar);
  }

  private void passing(String name, IntPredicate test) {
    answers.each("C." + name, () -> CODES.filter(test::test));
  }

  private void mapping(String name, IntFunction<Object> f) {
    answers.each("C." + name, () -> CODES.map(f::apply));
  }
}
