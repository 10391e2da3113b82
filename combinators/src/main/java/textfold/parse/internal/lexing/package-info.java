/** What a lexer is made of: space, comments, names, literals and the ways to skip them. */
@NullMarked
package textfold.parse.internal.lexing;

import org.jspecify.annotations.NullMarked;
