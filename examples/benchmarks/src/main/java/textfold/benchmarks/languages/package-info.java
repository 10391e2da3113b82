/**
 * Whole languages for the contests to read. Each has a textfold grammar, a writer of seeded
 * programs, and the same grammar in each {@linkplain textfold.benchmarks.languages.Peers peer}.
 * Every grammar of a language builds the same tree.
 */
@NullMarked
package textfold.benchmarks.languages;

import org.jspecify.annotations.NullMarked;
