package textfold.parse;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.text.Matchers;
import textfold.text.Transforms;
import textfold.trie.Trie;

/** A lexer's names, keywords and operators, and so where each of its tokens ends. */
final class Vocabulary {
  static final Vocabulary USUAL = new Vocabulary(Names.USUAL, Trie.empty(), false);

  private final Names names;

  /** By their spelling, which is folded if case is ignored. */
  private final Trie<Token> declared;

  private final boolean ignoreCase;
  private final Lazy<WordTree<Token>> tree;
  private final Matchers.Matcher outsideName;

  private Vocabulary(Names names, Trie<Token> declared, boolean ignoreCase) {
    this.names = names;
    this.declared = declared;
    this.ignoreCase = ignoreCase;
    tree = Lazy.of(() -> new WordTree<>(declared.entries(), ignoreCase));
    outsideName = (text, at, end) -> names.isInside(text, at, end) ? NONE : at;
  }

  Vocabulary with(Names other) {
    return new Vocabulary(other, declared, ignoreCase);
  }

  Vocabulary with(Iterable<Token> tokens) {
    Trie<Token> all =
        Iterator.ofAll(tokens)
            .foldLeft(declared, (trie, token) -> trie.put(fold(token.text()), token));
    return new Vocabulary(names, all, ignoreCase);
  }

  Vocabulary ignoringCase() {
    return new Vocabulary(names, Trie.empty(), true).with(tokens());
  }

  List<Token> tokens() {
    return declared.entries().map(Tuple2::_2).toList();
  }

  /** {@code at}, unless a token that ended there would cut a name in two. */
  int outsideName(CharSequence text, int at, int end) {
    return outsideName.endOfMatch(text, at, end);
  }

  /** The end of the name at {@code at}, if it is no keyword. */
  int endOfIdentifier(CharSequence text, int at, int end) {
    int stop = names.endOfName(text, at, end);
    return stop == NONE || endOfDeclared(text, at, end) >= stop ? NONE : stop;
  }

  /** The end of the name or declared token at {@code at}. */
  int endOfKnown(CharSequence text, int at, int end) {
    return Math.max(names.endOfName(text, at, end), endOfDeclared(text, at, end));
  }

  WordTree.@Nullable Found<Token> declaredAt(CharSequence text, int at, int end) {
    return tree.get().longest(text, at, end, outsideName);
  }

  private int endOfDeclared(CharSequence text, int at, int end) {
    WordTree.Found<Token> found = declaredAt(text, at, end);
    return found == null ? NONE : found.end();
  }

  /** Reads the meaning of the longest of these words, unless something declared is longer still. */
  <A> Steps.Reader<A> longestOf(List<Tuple2<String, A>> meanings) {
    List<Tuple2<String, Option<A>>> rivals =
        meanings
            .flatMap(word -> declared.entriesWithPrefix(fold(word._1())))
            .map(rival -> Tuple.of(rival._1(), Option.none()));
    WordTree<Option<A>> all =
        new WordTree<>(rivals.appendAll(meanings.map(word -> word.map2(Option::some))), ignoreCase);
    return (out, run, text, at, end) -> {
      WordTree.Found<Option<A>> found = all.longest(text, at, end, outsideName);
      return found == null || found.value().isEmpty()
          ? NONE
          : out.give(found.value().get(), found.end());
    };
  }

  /** Matches {@code word}, unless it only begins a longer token. */
  Matchers.Matcher exactly(String word) {
    char first = word.charAt(0);
    boolean standsAlone =
        word.length() == 1
            && !names.isPart().test(first)
            && !Character.isLetter(first)
            && !Character.isSurrogate(first);
    if (standsAlone && declared.entriesWithPrefix(word).forAll(entry -> entry._1().equals(word))) {
      return (text, at, end) -> at < end && text.charAt(at) == first ? at + 1 : NONE;
    }
    Steps.Reader<String> reader = longestOf(List.of(Tuple.of(word, word)));
    return (text, at, end) -> reader.read((value, stop) -> stop, null, text, at, end);
  }

  Matchers.Matcher spelling(String word) {
    return ignoreCase ? Matchers.caseless(word) : Matchers.exactly(word);
  }

  private String fold(String word) {
    return ignoreCase ? Transforms.map(WordTree::foldCase, word) : word;
  }
}
