/** A {@code Replacer} on Apache Spark: as a SQL function, and as a job over text files. */
@NullMarked
package textfold.spark;

import org.jspecify.annotations.NullMarked;
