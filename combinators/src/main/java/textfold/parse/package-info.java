/**
 * Running jparsec parsers, and the pieces that grammars are made of.
 *
 * <p>A parser that <em>fails</em> lets an enclosing {@code or} try its next alternative. One that
 * <em>aborts</em> ends the whole parse with its own message and position, which no other error can
 * hide, unless the grammar has {@link textfold.parse.Recovery} around it. A <em>lexeme</em> is a
 * token with the white space after it. Offsets count UTF-16 units, for {@code substring}; columns
 * count code points.
 */
@NullMarked
package textfold.parse;

import org.jspecify.annotations.NullMarked;
