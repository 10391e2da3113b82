-- Runs three grammars in megaparsec over seeded programs, most of them with one token dropped, added
-- or changed. Each line has the grammar, the program, and then "value" with the value, or "error"
-- with the offset and all that was expected there. MegaparsecMistakesTest replays the lines.
import Control.Monad (replicateM)
import Control.Monad.Combinators.Expr
import Control.Monad.Trans.State (State, evalState, state)
import Data.List (intercalate)
import qualified Data.List.NonEmpty as NonEmpty
import qualified Data.Set as Set
import Data.Void (Void)
import Text.Megaparsec hiding (State)
import Text.Megaparsec.Char
import qualified Text.Megaparsec.Char.Lexer as L

type Parser = Parsec Void String

lexeme :: Parser a -> Parser a
lexeme = L.lexeme (hidden space)

symbol :: String -> Parser String
symbol = lexeme . string

-- Looking ahead keeps the error at the start of the word, where a lexer with tokens has it.
wordThat :: String -> (String -> Bool) -> Parser String
wordThat name fits = label name $ do
  w <- lookAhead (some letterChar)
  if fits w then symbol w else empty

keyword :: String -> Parser String
keyword w = wordThat (show w) (== w)

name, number :: Parser String
name = wordThat "an identifier" (`notElem` words "let if then else while print null")
number = label "a number" (lexeme (takeWhile1P Nothing (`elem` ['0' .. '9'])))

within :: String -> String -> Parser a -> Parser a
within open close = between (symbol open) (symbol close)

node :: String -> [String] -> String
node tag parts = "(" ++ unwords (tag : parts) ++ ")"

value, expression, statement :: Parser String
value = label "a value" $ choice
  [ number
  , keyword "null"
  , node "list" <$> within "[" "]" (value `sepBy` symbol ",")
  , node "map" <$> within "{" "}" (member `sepBy` symbol ",") ]
  where member = (\k v -> node k [v]) <$> name <* symbol ":" <*> value

expression = makeExprParser term [[binary "*", binary "/"], [binary "+", binary "-"]]
  where
    binary op = InfixL ((\a b -> node op [a, b]) <$ symbol op)
    term = label "a term" (number <|> call <|> within "(" ")" expression)
    call = (\f -> maybe f (node f)) <$> name <*> optional (within "(" ")" (expression `sepBy` symbol ","))

statement = choice
  [ (\n e -> node "let" [n, e]) <$> (keyword "let" *> name) <* symbol "=" <*> expression <* symbol ";"
  , (\e -> node "print" [e]) <$> (keyword "print" *> expression) <* symbol ";"
  , (\e b -> node "while" [e, b]) <$> (keyword "while" *> expression) <*> block
  , (\e a b -> node "if" [e, a, b]) <$> (keyword "if" *> expression) <*> block
      <*> option "none" (keyword "else" *> block) ]
  where block = node "block" <$> within "{" "}" (many statement)

type Seeded = State Int

below :: Int -> Seeded Int
below n = state $ \s -> let s' = (s * 1103515245 + 12345) `mod` 2147483648 in (s' `div` 65536 `mod` n, s')

pick :: [Seeded a] -> Seeded a
pick options = below (length options) >>= (options !!)

anyOf :: String -> Seeded [String]
anyOf = pick . map (pure . pure) . words

joined :: [Seeded [String]] -> Seeded [String]
joined = fmap concat . sequence

several :: [String] -> Seeded [String] -> Seeded [String]
several separator item = below 4 >>= \n -> intercalate separator <$> replicateM n item

someValue, someExpression, someStatement :: Int -> Seeded [String]
someValue 0 = anyOf "1 23 null"
someValue d = pick
  [ joined [anyOf "[", several [","] (someValue (d - 1)), anyOf "]"]
  , joined [anyOf "{", several [","] (joined [anyOf "a bc", anyOf ":", someValue (d - 1)]), anyOf "}"] ]

someExpression 0 = anyOf "1 23 x y"
someExpression d = pick
  [ joined [inner, anyOf "+ - * /", inner]
  , joined [anyOf "(", inner, anyOf ")"]
  , joined [anyOf "f", anyOf "(", several [","] inner, anyOf ")"] ]
  where inner = someExpression (d - 1)

someStatement 0 = pick
  [ joined [anyOf "let", anyOf "x y", anyOf "=", someExpression 1, anyOf ";"]
  , joined [anyOf "print", someExpression 1, anyOf ";"] ]
someStatement d = pick
  [ someStatement 0
  , joined [anyOf "while if", someExpression 0, block]
  , joined [anyOf "if", someExpression 1, block, anyOf "else", block] ]
  where block = joined [anyOf "{", several [] (someStatement (d - 1)), anyOf "}"]

mistaken :: [String] -> Seeded [String]
mistaken program = do
  (before, after) <- (`splitAt` program) <$> below (length program)
  token <- anyOf "( ) [ ] { } , : ; = + * 7 z let else null ?"
  pick (map (pure . (before ++)) [after, drop 1 after, drop 1 after, token ++ after, token ++ drop 1 after])

outcome :: Parser String -> String -> [String]
outcome grammar text = case parse (grammar <* eof) "" text of
  Right result -> ["value", result]
  Left bundle -> case NonEmpty.head (bundleErrors bundle) of
    TrivialError at _ expected -> "error" : show at : map item (Set.toList expected)
    fancy -> error (show fancy)
  where
    item (Tokens t) = show (NonEmpty.toList t)
    item (Label l) = NonEmpty.toList l
    item EndOfInput = "end of input"

main :: IO ()
main = mapM_ (putStrLn . intercalate "\t") $ concat
  [ [title : text : outcome grammar text | text <- evalState (replicateM 200 (unwords <$> (program >>= mistaken))) 1]
  | (title, grammar, program) <-
      [ ("value", value, someValue 2)
      , ("expression", expression, someExpression 3)
      , ("statement", statement, someStatement 2) ] ]
