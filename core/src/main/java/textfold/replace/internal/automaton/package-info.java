/** What is compiled from the keys: the alphabet, the trie and the table of states. */
@NullMarked
package textfold.replace.internal.automaton;

import org.jspecify.annotations.NullMarked;
