package textfold.replace;

import textfold.replace.internal.Engine;

/** A replacer's options. {@code preserveCase} comes only with {@code ignoreCase}. */
record Settings(
    boolean ignoreCase, boolean preserveCase, boolean wholeWords, Preference preference) {

  Engine compile(Rule[] rules) {
    String[] searches = new String[rules.length];
    String[] replacements = new String[rules.length];
    for (int i = 0; i < rules.length; i++) {
      searches[i] = rules[i].search().value();
      replacements[i] = rules[i].replacement();
    }
    return new Engine(searches, replacements, ignoreCase, wholeWords, this::choose);
  }

  /** Chooses between two rules that match at one position, each given by its place in the list. */
  int choose(int longer, int shorter) {
    return switch (preference) {
      case LONGEST -> longer;
      case SHORTEST -> shorter;
      case FIRST -> Math.min(longer, shorter);
    };
  }
}
