/** What Spark must be able to reach by reflection. It is no part of the API. */
@NullMarked
package textfold.spark.internal;

import org.jspecify.annotations.NullMarked;
