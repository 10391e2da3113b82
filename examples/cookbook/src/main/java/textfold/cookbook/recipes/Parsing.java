package textfold.cookbook.recipes;

import static textfold.Prelude.*;
import static textfold.combinators.Parsec.*;

import io.vavr.Tuple;
import io.vavr.collection.List;
import org.jparsec.Parser;
import textfold.Prelude;
import textfold.parse.Lexer;
import textfold.parse.Parse;
import textfold.parse.ParseError;
import textfold.read.Labels;
import textfold.text.Char;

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
            .map(Prelude::show));
  }

  // Skip the labels before some numbers.
  //
  // > import Text.Parsec
  // > labelled :: Parsec String () Int
  // > labelled = many1 (noneOf ":=") *> oneOf ":=" *> spaces *> (read <$> many1 digit)
  // > main = print (map (parse labelled "") ["Total due: 42", "width = 3"])
  //
  // Where Haskell has an operator that keeps only the right-hand value, jparsec has the method
  // next.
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

  // Read settings, each a name and a list of numbers.
  //
  // > import Data.Void
  // > import Text.Megaparsec
  // > import Text.Megaparsec.Char
  // > import qualified Text.Megaparsec.Char.Lexer as L
  // > setting :: Parsec Void String (String, [Int])
  // > setting = (,) <$> some letterChar <* char '=' <*> sepBy1 L.decimal (char ',')
  // > main = parseTest (sepEndBy setting eol <* eof) "size=3,4\ndepth=5\n"
  //
  // The names are megaparsec's. inTurn pairs two values, and followedBy keeps the left-hand one.
  static String readSettings() {
    var name = takeWhile1("a letter", Prelude::isAlpha);
    var setting = inTurn(name.followedBy(string("=")), sepBy1(decimalInt(), string(",")));
    return show(Parse.all(sepEndBy(setting, eol()), "size=3,4\ndepth=5\n").get());
  }

  // Calculate with brackets and precedence.
  //
  // > import Control.Monad.Combinators.Expr
  // > import Data.Void
  // > import Text.Megaparsec
  // > import Text.Megaparsec.Char
  // > import qualified Text.Megaparsec.Char.Lexer as L
  // > symbol = L.symbol space
  // > expression :: Parsec Void String Int
  // > expression = makeExprParser (L.lexeme space L.decimal <|> parens expression)
  // >   [[InfixL ((*) <$ symbol "*")], [InfixL ((+) <$ symbol "+"), InfixL ((-) <$ symbol "-")]]
  // >   where parens = between (symbol "(") (symbol ")")
  // > main = parseTest (expression <* eof) "2 * (3 + 4) - 1"
  //
  // A Java value cannot name itself, so recursive hands the grammar its own name.
  static String calculate() {
    Lexer lexer = Lexer.standard();
    Parser<Integer> expression =
        recursive(
            self ->
                makeExprParser(
                    lexer,
                    choice(lexer.lexeme(decimalInt()), lexer.parens(self)),
                    List.of(infixL("*", (a, b) -> a * b)),
                    List.of(infixL("+", Integer::sum), infixL("-", (a, b) -> a - b))));
    return show(Parse.all(expression, "2 * (3 + 4) - 1").get());
  }

  // Write letters with counts as one string, and read them back.
  //
  // > import Text.Parsec
  // > entry = (,) <$> letter <*> (read <$> many1 digit) :: Parsec String () (Char, Int)
  // > main = print (code, parse (many entry) "" code)
  // >   where code = concat [c : show n | (c, n) <- [('a', 5), ('b', 4)]]
  static String letterCounts() {
    String code =
        List.of(Tuple.of('a', 5), Tuple.of('b', 4))
            .map(entry -> "" + entry._1() + entry._2())
            .mkString();
    Parser<Char> letter = letterChar().map(Prelude::chr);
    return show(Tuple.of(code, Parse.all(many(keep(letter, decimal())), code)));
  }
}
