package textfold.cookbook.recipes;

import static textfold.read.Literals.integerLiteral;
import static textfold.read.Literals.listOf;
import static textfold.read.Literals.maybeOf;
import static textfold.read.Literals.stringLiteral;
import static textfold.read.Literals.tupleOf;
import static textfold.read.Numbers.decimal;
import static textfold.read.Numbers.floating;
import static textfold.scan.Scanning.cut;
import static textfold.scan.Scanning.rewrite;
import static textfold.scan.Splitters.chunk;
import static textfold.scan.Splitters.continuation;
import static textfold.text.Show.show;
import static textfold.text.Splits.unlines;

import io.vavr.Tuple;
import io.vavr.collection.List;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.read.Labels;
import textfold.text.Show;

/** Reading values out of text. */
final class Parsing {
  private Parsing() {}

  // Read a number, and keep the rest.
  //
  // > import qualified Data.Text as T
  // > import Data.Text.Read
  // > main = mapM_ (print . double . T.pack) ["2.5kg", "3.", "kg"]
  static String numberAndRest() {
    return unlines(
        List.of("2.5kg", "3.", "kg")
            .map(
                text ->
                    Parse.prefix(floating(), text)
                        .bimap(ParseError::message, read -> Tuple.of(read.value(), read.rest())))
            .map(Show::show));
  }

  // Skip the labels before some numbers.
  //
  // > import Text.Parsec
  // > labelled :: Parsec String () Int
  // > labelled = many1 (noneOf ":=") *> oneOf ":=" *> spaces *> (read <$> many1 digit)
  // > main = print (map (parse labelled "") ["Total due: 42", "width = 3"])
  //
  // The operator that keeps only the right-hand value is next in jparsec.
  static String skipLabels() {
    return show(
        List.of("Total due: 42", "width = 3")
            .map(line -> Parse.all(Labels.standard().skip(decimal()), line)));
  }

  // Cut the chunks between dollar signs.
  //
  // > import Text.Parsec
  // > chunk = "" <$ between (char '$') (char '$') (many (noneOf "$"))
  // > main = print (parse (concat <$> many (chunk <|> many1 (noneOf "$"))) "" "a $x y$ b")
  static String cutChunks() {
    return show(cut(chunk("$", "$"), "a $x y$ b"));
  }

  // Join each line that ends in a comma to the next.
  //
  // > join (',' : '\n' : rest) = ',' : join rest
  // > join (c : rest) = c : join rest
  // > join [] = []
  // > main = putStrLn (join "red,\ngreen,\nblue\nblack")
  static String joinLines() {
    return rewrite(continuation(","), comma -> comma, "red,\ngreen,\nblue\nblack").get();
  }

  // Read a Haskell literal.
  //
  // > main = print (read "[(\"a\", Just (-1)), (\"b\", Nothing)]" :: [(String, Maybe Integer)])
  //
  // Haskell picks the reader by the type. In Java you spell the type out as a parser.
  static String readLiteral() {
    return show(
        Parse.all(
                listOf(tupleOf(stringLiteral(), maybeOf(integerLiteral()))),
                "[(\"a\", Just (-1)), (\"b\", Nothing)]")
            .get());
  }
}
