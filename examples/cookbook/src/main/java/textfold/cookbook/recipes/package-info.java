/**
 * The recipes, a class for each chapter. The comment above a recipe gives its task, its Haskell
 * after {@code >} marks, and perhaps a line on the idiom. The method gives what that Haskell
 * prints, and whatever follows it, up to the next recipe, belongs to it.
 */
@NullMarked
package textfold.cookbook.recipes;

import org.jspecify.annotations.NullMarked;
