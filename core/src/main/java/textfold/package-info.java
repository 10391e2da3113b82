/** {@link textfold.Prelude}, which the build writes from the packages below this one. */
@NullMarked
package textfold;

import org.jspecify.annotations.NullMarked;
