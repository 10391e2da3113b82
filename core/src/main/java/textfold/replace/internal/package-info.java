/**
 * The engine behind {@code Replacer}. Not exported, and free to change in any release.
 *
 * <p>A <em>key</em> is a search string. An Aho-Corasick automaton of the reversed keys runs
 * backwards over a block of text, so its state at each position names the best key that
 * <em>starts</em> there. A forward pass then takes matches greedily. Nothing is read twice after a
 * match, which is what makes the usual forward automaton quadratic.
 *
 * <p>Where it can, a prefilter first rules out most positions, and short strings take a shortcut.
 */
@NullMarked
package textfold.replace.internal;

import org.jspecify.annotations.NullMarked;
