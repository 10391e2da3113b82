package textfold.editor;

import io.vavr.collection.List;
import textfold.parse.internal.repair.Continuations;
import textfold.parse.internal.repair.Continuations.Choice;
import textfold.parse.internal.repair.Repair;
import textfold.parse.internal.state.OffsetMap;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;

/** Finds what can be typed at a cursor, after the mistakes before it are mended. */
final class Completer {
  private final Subject<?> subject;
  private final String text;
  private final int cursor;
  private final int wordStart;
  private final int wordEnd;

  private Completer(Subject<?> subject, int cursor) {
    this.subject = subject;
    this.cursor = cursor;
    text = subject.text();
    int start = cursor;
    while (start > 0 && Matchers.isWordCharacter(text.codePointBefore(start))) {
      start = text.offsetByCodePoints(start, -1);
    }
    wordStart = start;
    wordEnd =
        start == cursor
            ? cursor
            : Matchers.skipWhile(Matchers::isWordCharacter, text, cursor, text.length());
  }

  static Completions at(int cursor, Subject<?> subject) {
    return new Completer(subject, cursor).all();
  }

  /**
   * A fix near the cursor may only finish what is about to be typed, so it is left out. If the line
   * before has one, the cursor may go on with that line or start a new one, and both are offered.
   */
  private Completions all() {
    int previous = Matchers.startOfSpace(text, wordStart);
    int line = Matchers.startOfLine(text, wordStart);
    Completions found =
        afterFixesBefore(List.of(Matchers.startOfLine(text, previous), line), subject.repaired());
    if (!isEmpty(found)
        || subject.repaired().mistakes().forAll(each -> each.report().offset() > wordStart)) {
      return found;
    }
    // The word that is being typed is a mistake too, and may have spoilt the fix of the one before.
    String without = text.substring(0, wordStart) + text.substring(wordEnd);
    return afterFixesBefore(
        List.of(previous, line), subject.repair(without, () -> null, () -> false));
  }

  private Completions afterFixesBefore(List<Integer> offsets, Repair.Repaired<?> repaired) {
    List<Completions> found =
        offsets.map(offset -> mendedBefore(offset, repaired)).distinct().map(this::after);
    return new Completions(
        found.flatMap(Completions::items).distinctBy(Completions.Item::text),
        found.flatMap(Completions::labels).distinct());
  }

  private static boolean isEmpty(Completions found) {
    return found.items().isEmpty() && found.labels().isEmpty();
  }

  /** The text before the cursor, with the fixes that end before {@code offset}. */
  private String mendedBefore(int offset, Repair.Repaired<?> repaired) {
    OffsetMap offsets = repaired.offsets();
    int end = offset <= 0 ? 0 : offsets.repaired(offset - 1);
    int from = offset <= 0 ? 0 : Math.min(offsets.startOf(end), offset - 1);
    return repaired.mended().substring(0, end) + text.substring(from, cursor);
  }

  private Completions after(String before) {
    var found = new Continuations(subject.editor().grammar(), before, () -> false);
    int shift = cursor - before.length();
    var others = found.othersAt(wordStart - shift);
    List<Completions.Item> tokens =
        found.shown(wordStart - shift).map(choice -> itemOf(choice, shift));
    return new Completions(others.hasNames() ? names().appendAll(tokens) : tokens, others.labels());
  }

  private Completions.Item itemOf(Choice choice, int shift) {
    String kind = choice.token().codePoints().anyMatch(Chars::isAlphaNum) ? "keyword" : "operator";
    return new Completions.Item(
        choice.token(), kind, new Span(Math.max(choice.start() + shift, 0), wordEnd));
  }

  private List<Completions.Item> names() {
    String typed = text.substring(wordStart, cursor);
    return subject
        .definitions()
        .filter(each -> each.scope().touches(cursor) && each.name().start() != wordStart)
        .filter(each -> each.name().value().regionMatches(true, 0, typed, 0, typed.length()))
        .map(
            each ->
                new Completions.Item(
                    each.name().value(), each.kind(), new Span(wordStart, wordEnd)))
        .distinctBy(Completions.Item::text);
  }
}
