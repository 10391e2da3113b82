package textfold.command.formats;

import io.vavr.collection.Iterator;
import textfold.command.terminal.Phrases;

/** A spreadsheet saves a title with an empty cell beside it, which makes it a rule that deletes. */
final class Titles {
  private Titles() {}

  /** Given whether each rule deletes: whether those at the top do, and none of the others. */
  static boolean startWithOne(Iterator<Boolean> deletes) {
    if (!deletes.hasNext() || !deletes.next()) {
      return false;
    }
    Iterator<Boolean> below = deletes.dropWhile(Boolean::booleanValue);
    return below.hasNext() && !below.contains(true);
  }

  static String doubt(String title) {
    return "the first rule deletes " + Phrases.quote(title) + ", but looks like a title; remove it";
  }
}
