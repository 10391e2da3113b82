package textfold.cookbook;

import static textfold.text.Cuts.drop;
import static textfold.text.Cuts.takeWhile;
import static textfold.text.Cuts.takeWhileEnd;
import static textfold.text.Folds.concatMap;
import static textfold.text.Splits.lines;
import static textfold.text.Splits.unlines;
import static textfold.text.Splits.unwords;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.lang.reflect.Method;
import textfold.list.Chunks;
import textfold.list.Sublists;
import textfold.text.Basics;
import textfold.text.Cases;
import textfold.text.Chars;
import textfold.text.Fields;

/** A task, solved in both languages. The {@code idiom} may be empty. */
record Recipe(
    String chapter, String method, String task, String haskell, String java, String idiom) {
  /** Reads a recipe from its lines of source: the comment, and then the code. */
  static Recipe of(String chapter, List<String> source) {
    Tuple2<List<String>, List<String>> parts = Sublists.span(line -> line.startsWith("//"), source);
    List<List<String>> comment =
        Chunks.splitWhen(String::isEmpty, parts._1().map(line -> drop("// ".length(), line)));
    return new Recipe(
        chapter,
        takeWhileEnd(Chars::isAlpha, takeWhile(c -> c != '(', parts._2().head())),
        unwords(comment.head()),
        unlines(comment.get(1).map(line -> drop("> ".length(), line))),
        unlines(parts._2().dropRightWhile(String::isEmpty)),
        unwords(comment.drop(2).flatMap(lines -> lines)));
  }

  /** {@code swapWords} is called {@code swap-words}. */
  String name() {
    return Cases.toLower(
        concatMap(c -> Chars.isUpper(c) ? Basics.snoc("-", c) : Basics.singleton(c), method));
  }

  /** Whether {@code word} is a name in its code, or in any case a word of its name or task. */
  boolean mentions(String word) {
    return wordsOf(haskell + java + idiom).contains(word)
        || wordsOf(name() + " " + task).exists(word::equalsIgnoreCase);
  }

  private static List<String> wordsOf(String text) {
    return Fields.wordsBy(c -> !Chars.isAlphaNum(c), text);
  }

  /** Runs the Java. The output ends with a newline. */
  String output() {
    try {
      Method recipe = Class.forName(Chapter.PACKAGE + "." + chapter).getDeclaredMethod(method);
      recipe.setAccessible(true);
      return unlines(lines((String) recipe.invoke(null)));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the recipe " + name() + " does not run", e);
    }
  }

  /** The recipe as Markdown, which reads well in a terminal too. */
  String render() {
    return String.join(
            "\n",
            "## " + name() + "\n",
            task + "\n",
            fenced("haskell", haskell),
            fenced("java", java),
            fenced("text", output()))
        + (idiom.isEmpty() ? "" : "\n" + idiom + "\n");
  }

  static String fenced(String language, String code) {
    return "```" + language + "\n" + code + "```\n";
  }
}
