package textfold.parse.internal.state;

import textfold.parse.internal.errors.Abort;

/** Takes the value of a pattern. Both methods return {@code end}. */
public interface Out<A> {
  /** Has the parser give {@code value}. */
  int give(A value, int end);

  /** Has the parser abort once it is at {@code end}, which jparsec's own exception then names. */
  int abort(Abort abort, int end);
}
