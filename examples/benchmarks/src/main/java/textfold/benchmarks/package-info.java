/**
 * Times textfold beside its peers. A <em>contest</em> is one job on one input, and its
 * <em>entrants</em> are ways to do it. JMH times each entrant in JVMs of its own.
 */
@NullMarked
package textfold.benchmarks;

import org.jspecify.annotations.NullMarked;
