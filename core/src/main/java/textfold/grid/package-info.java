/**
 * Things in rows and columns: matrices, tables and triangles. Rows and columns count from 0, and
 * text is aligned by its width on a screen.
 */
@NullMarked
package textfold.grid;

import org.jspecify.annotations.NullMarked;
