package textfold.editor;

import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import textfold.parse.ParseError;
import textfold.parse.internal.text.Matchers;
import textfold.parse.internal.text.MessageQuotes;

/** Renames a definition, unless that would change what the text means. */
final class Renaming {
  private Renaming() {}

  static Either<String, List<ParseError.Edit>> of(
      Definition target, String newName, Subject<?> subject) {
    String old = target.name().value();
    String quoted = MessageQuotes.quote(newName);
    if (isInUnreadText(old, subject)) {
      return Either.left(
          MessageQuotes.quote(old) + " also stands in text that has a mistake; mend that first");
    }
    List<Span> places = target.places().distinct().sortBy(Span::start);
    StringBuilder renamed = new StringBuilder();
    int copied = 0;
    for (Span place : places) {
      renamed.append(subject.text(), copied, Math.max(copied, place.start())).append(newName);
      copied = place.end();
    }
    Subject<?> after =
        new Subject<>(
            subject.editor(),
            renamed.append(subject.text().substring(copied)).toString(),
            () -> false);
    Option<Definition> same =
        after.definitions().drop(subject.definitions().indexOf(target)).headOption();
    if (after.repaired().mistakes().length() > subject.repaired().mistakes().length()
        || !same.exists(each -> each.name().end() - each.name().start() == newName.length())) {
      return Either.left(quoted + " cannot be a name here");
    } else if (!counts(after).equals(counts(subject))
        || after.furtherErrors().length() > subject.furtherErrors().length()) {
      return Either.left(quoted + " would clash with another name");
    }
    return Either.right(
        places.map(place -> new ParseError.Edit(place.start(), place.end(), newName, false)));
  }

  private static List<Integer> counts(Subject<?> subject) {
    return subject.definitions().map(each -> each.uses().length());
  }

  /** Repair may have deleted or skipped a use, which the tree then lacks. */
  private static boolean isInUnreadText(String name, Subject<?> subject) {
    String text = subject.text();
    for (int at = text.indexOf(name); at >= 0 && !name.isEmpty(); at = text.indexOf(name, at + 1)) {
      boolean isWord =
          !Matchers.isInsideWord(text, at) && !Matchers.isInsideWord(text, at + name.length());
      if (isWord
          && !subject
              .repaired()
              .mended()
              .startsWith(name, subject.repaired().offsets().repaired(at))) {
        return true;
      }
    }
    return false;
  }
}
