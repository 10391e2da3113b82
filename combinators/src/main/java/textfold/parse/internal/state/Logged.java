package textfold.parse.internal.state;

import textfold.parse.internal.errors.Problem;

/**
 * A mistake that the parse went on from.
 *
 * @param until where it went on; to read the text before that again is to abandon the mistake
 * @param isClean whether another mistake right at {@code until} would be news
 * @param isNews false if it only follows from the mistake before it, and so is not reported
 */
public record Logged(Problem problem, int until, boolean isClean, boolean isNews) {}
