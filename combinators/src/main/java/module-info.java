/** Parser combinators on jparsec: running parsers, lexing, reading values and scanning text. */
module textfold.combinators {
  requires transitive textfold.core;
  requires transitive org.jparsec;
  requires ch.randelshofer.fastdoubleparser;

  exports textfold.combinators;
  exports textfold.editor;
  exports textfold.parse;
  exports textfold.read;
  exports textfold.scan;
}
