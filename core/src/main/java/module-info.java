/** Haskell's text and list functions, a persistent trie and one-pass replacement. */
@SuppressWarnings("module") // The friend module named below is compiled after this one.
module textfold.core {
  requires transitive io.vavr;
  requires com.ibm.icu;
  requires static transitive org.jspecify;

  exports textfold;
  exports textfold.grid;
  exports textfold.list;
  exports textfold.pretty;
  exports textfold.replace;
  exports textfold.text;
  exports textfold.trie;
  exports textfold.internal to
      textfold.combinators;
}
