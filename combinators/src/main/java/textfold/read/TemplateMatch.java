package textfold.read;

import static java.util.Objects.requireNonNull;
import static textfold.parse.internal.text.Matchers.NONE;

import textfold.internal.Utf16;
import textfold.parse.internal.text.Digits;
import textfold.parse.internal.text.Matchers;
import textfold.read.Template.Part;

/**
 * Finds where the parts of a template lie in one text, as a glob is matched. The holes that take
 * any text cut the template into stretches. Each stretch is put at the first place where it fits,
 * which leaves the most room for the rest, so none is ever moved again and the time is linear.
 */
final class TemplateMatch {
  private final Part[] parts;
  private final CharSequence text;
  private final int limit;

  /** The last hole that takes any text. */
  private final int lastOpenHole;

  /** For each part: where it starts, where it ends, and up to where it is known not to help. */
  private final int[] places;

  private int missing;
  private int placeOfMissing = NONE;

  TemplateMatch(Part[] parts, CharSequence text, int limit) {
    this.parts = parts;
    this.text = text;
    this.limit = limit;
    places = new int[3 * parts.length];
    int last = parts.length - 1;
    while (last >= 0 && parts[last].token() != null) {
      last--;
    }
    lastOpenHole = last;
  }

  /** The end of the match that starts at {@code start}, or NONE. */
  int from(int start) {
    int at = stretchAt(0, start);
    for (int hole = 0; hole < parts.length && at != NONE; hole++) {
      at = parts[hole].token() == null ? afterHole(hole, at) : at;
    }
    return at;
  }

  int startOf(int part) {
    return places[3 * part];
  }

  int endOf(int part) {
    return places[3 * part + 1];
  }

  /** After a failure, the last part that was reached. */
  int missing() {
    return missing;
  }

  int placeOfMissing() {
    return placeOfMissing;
  }

  /** The end of the stretch after a hole. The last one ends the line if it can. */
  private int afterHole(int hole, int start) {
    places[3 * hole] = start;
    int next = hole + 1;
    if (next == parts.length) {
      places[3 * hole + 1] = Matchers.endOfLine(text, start, limit);
      return endOf(hole);
    }
    String fixed = parts[next].fixed();
    int first = NONE;
    int at = start;
    for (boolean goesOn = true; goesOn; at++) {
      at = fixed.isEmpty() ? at : indexOrLineEnd(fixed.charAt(0), at);
      goesOn = !endsLine(at);
      // What does not fit at the start of some padding does not fit further in.
      boolean inPadding = at > start && fixed.startsWith(" ") && isSpace(at - 1) && isSpace(at);
      int end = inPadding || Utf16.splitsPair(text, at) ? NONE : stretchAt(next, at);
      if (end != NONE && (hole < lastOpenHole || endsLine(end))) {
        places[3 * hole + 1] = at;
        return end;
      }
      first = first == NONE && end != NONE ? at : first;
    }
    if (first == NONE) {
      return NONE;
    }
    for (int part = next; part < parts.length; part++) {
      places[3 * part + 2] = 0;
    }
    places[3 * hole + 1] = first;
    return stretchAt(next, first);
  }

  private int indexOrLineEnd(char wanted, int from) {
    int at = from;
    for (char c; at < limit && (c = text.charAt(at)) != wanted && !Matchers.isLineEnd(c); ) {
      at++;
    }
    return at;
  }

  private boolean endsLine(int at) {
    return at == limit || Matchers.isLineEnd(text.charAt(at));
  }

  /** The end of the parts from {@code first} up to the next hole that takes any text, or NONE. */
  private int stretchAt(int first, int start) {
    int at = start;
    for (int part = first; part < parts.length && parts[part].token() != null; part++) {
      boolean isHole = parts[part].fixed().isEmpty();
      if (isHole && at < places[3 * part + 2]) {
        return NONE;
      } else if (isHole) {
        at = Matchers.endOfBlanks(text, at);
        // From anywhere in these blanks and digits, a number would end where this one does.
        places[3 * part + 2] = Math.max(at, Digits.decimal(text, at, limit));
      }
      String fixed = parts[part].fixed();
      int end =
          isHole
              ? requireNonNull(parts[part].token()).endOfMatch(text, at, limit)
              : endOfFixed(fixed, at);
      if (end == NONE) {
        noteMissing(part, at);
        return NONE;
      }
      places[3 * part] = at;
      places[3 * part + 1] = end;
      at = end;
    }
    return at;
  }

  /** Logs pad their columns, so the last space of a run in {@code fixed} takes any more. */
  private int endOfFixed(String fixed, int start) {
    int at = start;
    for (int i = 0; i < fixed.length(); i++) {
      char c = fixed.charAt(i);
      if (at == limit || text.charAt(at++) != c) {
        return NONE;
      }
      while (c == ' ' && isSpace(at) && !fixed.startsWith(" ", i + 1)) {
        at++;
      }
    }
    return at;
  }

  private boolean isSpace(int at) {
    return at < limit && text.charAt(at) == ' ';
  }

  private void noteMissing(int part, int at) {
    if (part >= missing) {
      missing = part;
      placeOfMissing = at;
    }
  }
}
