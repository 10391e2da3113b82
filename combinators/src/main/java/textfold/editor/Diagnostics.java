package textfold.editor;

import io.vavr.collection.List;
import io.vavr.control.Option;
import textfold.parse.ParseError;
import textfold.parse.internal.messages.Excerpt;
import textfold.parse.internal.messages.Report;
import textfold.parse.internal.repair.Repair;
import textfold.parse.internal.text.Matchers;

/** Places the mistakes of a text as an editor shows them. */
final class Diagnostics {
  private Diagnostics() {}

  static List<Diagnostic> of(Subject<?> subject) {
    String text = subject.text();
    return subject
        .repaired()
        .mistakes()
        .map(mistake -> ofSyntax(mistake, text))
        .appendAll(
            subject
                .furtherErrors()
                .map(
                    each ->
                        new Diagnostic(
                            spanOf(each.start(), each.end(), text), each.value(), Option.none())))
        .sortBy(each -> each.span().start());
  }

  /** An unfinished line shows only on the next, so the mark goes where the fix does. */
  private static Diagnostic ofSyntax(Repair.Mistake mistake, String text) {
    Report report = mistake.report();
    Excerpt excerpt = report.place().excerpt();
    Option<Diagnostic.Fix> fix =
        mistake
            .fix()
            .map(
                each ->
                    new Diagnostic.Fix(
                        each.help(),
                        new ParseError.Edit(
                            each.start(), each.end(), each.replacement(), each.hasPlaceholder())));
    int lineStart = Matchers.startOfLine(text, report.offset());
    Option<Repair.Fix> earlier = mistake.fix().filter(each -> each.end() < lineStart);
    if (earlier.isDefined()) {
      String place = " (at " + excerpt.line() + ":" + report.place().column() + ")";
      return new Diagnostic(
          spanOf(earlier.get().start(), earlier.get().end(), text), report.message() + place, fix);
    }
    String notes = report.notes().map(note -> "\n" + note.message()).mkString();
    return new Diagnostic(
        spanOf(report.offset(), report.offset() + excerpt.end() - excerpt.start(), text),
        report.message() + notes,
        fix);
  }

  /** Within the text, and with at least one character unless a line ends there. */
  private static Span spanOf(int from, int to, String text) {
    int start = Math.max(0, Math.min(from, text.length()));
    boolean canGrow = start < text.length() && !Matchers.isLineEnd(text.charAt(start));
    return new Span(
        start,
        to > start
            ? Math.min(to, text.length())
            : canGrow ? text.offsetByCodePoints(start, 1) : start);
  }
}
