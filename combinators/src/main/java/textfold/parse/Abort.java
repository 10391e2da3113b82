package textfold.parse;

import java.io.Serial;

/** Ends a parse past every enclosing alternative, which in jparsec only an exception can. */
final class Abort extends RuntimeException {
  @Serial private static final long serialVersionUID = 1;

  final int start;
  final int end;
  final String reason;

  Abort(Located<?> place, String reason) {
    super(reason, null, false, false);
    this.start = place.start();
    this.end = place.end();
    this.reason = reason;
  }
}
