package textfold.replace;

/** The job that a replacer is for. Stored data has these names, so they may never change. */
enum Mode {
  PLAIN,
  PROSE,
  IDENTIFIERS,
  MASK
}
