-- Runs each ported combinator in megaparsec. A line has the parser's name, an input, and then "value"
-- with the value and how much was read, or "error" with the offset. MegaparsecVocabularyTest replays them.
import Control.Applicative.Permutations
import Control.Monad (replicateM)
import Control.Monad.Combinators.Expr
import Control.Monad.Trans.State (State, evalState, state)
import Data.List (intercalate)
import qualified Data.List.NonEmpty as NonEmpty
import Data.Void (Void)
import Text.Megaparsec hiding (State)
import Text.Megaparsec.Char
import qualified Text.Megaparsec.Char.Lexer as L

type Parser = Parsec Void String

type Case = (String, [String], Parser String)

on :: Show a => [String] -> String -> Parser a -> Case
on inputs name parser = (name, inputs, show <$> parser)

upTo :: Int -> String -> [String]
upTo n letters = concatMap (`replicateM` letters) [0 .. n]

a, b, comma :: Parser String
a = string "a"
b = string "b"
comma = string ","

node :: [String] -> String
node parts = "(" ++ unwords parts ++ ")"

combinators :: [Case]
combinators =
  [ go "some" (some a), go "count" (count 2 a), go "count'" (count' 1 2 a), go "skipCount" (skipCount 2 a)
  , go "skipMany" (skipMany a), go "skipSome" (skipSome a)
  , go "endBy" (endBy a comma), go "endBy1" (endBy1 a comma)
  , go "sepEndBy" (sepEndBy a comma), go "sepEndBy1" (sepEndBy1 a comma)
  , go "manyTill" (manyTill (a <|> b) b), go "someTill" (someTill (a <|> b) b)
  , go "manyTill_" (manyTill_ a b), go "someTill_" (someTill_ a b)
  , go "skipManyTill" (skipManyTill a b), go "skipSomeTill" (skipSomeTill a b)
  , go "choice" (choice [a, b]), go "option" (option "none" a), go "eitherP" (eitherP a b), go "hidden" (hidden a)
  , go "lookAhead" (lookAhead (sepBy1 a comma <* b)), go "notFollowedBy" (a <* notFollowedBy (b *> a))
  , go "eof" (a *> eof), go "atEnd" (many a *> atEnd), go "between" (between b comma a)
  , go "match" (match (sepBy a comma)), go "getOffset" (many a *> getOffset)
  , go "tuple" ((,,) <$> a <*> b <*> comma), go "takeP" (takeP Nothing 2), go "takeRest" (a *> takeRest)
  , chain "chainl1" (makeExprParser a [[InfixL joined]]), chain "chainr1" (makeExprParser a [[InfixR joined]])
  , chain "chainl" (option "none" (makeExprParser a [[InfixL joined]]))
  , chain "chainr" (option "none" (makeExprParser a [[InfixR joined]]))
  , on (upTo 3 "ab,") "permute" (runPermutation fields)
  , on (words "a,b,c c,b,a b,a a a,c b,a, ,a ab") "permuteSepBy" (intercalateEffect comma fields) ]
  where
    go :: Show a => String -> Parser a -> Case
    go = on (upTo 2 "ab," ++ words "aaa aab aba aa, a,a a,b ba, baa a,a, a,a,b aabb")
    chain = on ("" : words "a a, a,a a,a,a a,a,a,a a,b b")
    joined = (\x y -> node [x, y]) <$ comma
    fields = (,,) <$> toPermutation a <*> toPermutation b <*> toPermutationWithDefault "none" (string "c")

characters :: [Case]
characters =
  [ on ("" : map pure "aZ\233\"aZé9F29F2 \t\n\r\160\769\189+\8364!\8232\173\128512") name (fromEnum <$> parser)
  | (name, parser) <-
      [ ("single", single 'a'), ("anySingle", anySingle), ("anySingleBut", anySingleBut 'a')
      , ("newline", newline), ("tab", tab), ("letterChar", letterChar), ("upperChar", upperChar)
      , ("lowerChar", lowerChar), ("alphaNumChar", alphaNumChar), ("digitChar", digitChar)
      , ("binDigitChar", binDigitChar), ("octDigitChar", octDigitChar), ("hexDigitChar", hexDigitChar)
      , ("spaceChar", spaceChar), ("controlChar", controlChar), ("printChar", printChar)
      , ("markChar", markChar), ("numberChar", numberChar), ("punctuationChar", punctuationChar)
      , ("symbolChar", symbolChar), ("separatorChar", separatorChar), ("asciiChar", asciiChar)
      , ("latin1Char", latin1Char) ] ]
  ++ [ spaces "eol" eol, spaces "crlf" crlf, spaces "space" space, spaces "space1" space1
     , spaces "hspace" hspace, spaces "hspace1" hspace1
     , numbers "binary" (L.binary :: Parser Integer), numbers "octal" (L.octal :: Parser Integer)
     , numbers "natural" natural, numbers "naturalOrFloat" (Right <$> try (L.float :: Parser Double) <|> Left <$> natural) ]
  where
    spaces, numbers :: Show a => String -> Parser a -> Case
    spaces = on ["", "a", " \ta", "\n\n", "\r\na", " \r\n a"]
    numbers = on ("" : words "0 7 102 18 x 7.5 7. 7e2 7e 3000000000.5 0xFF 0XfFg 0o17 0b101 1then")
    natural = choice [string' "0x" *> L.hexadecimal, string' "0o" *> L.octal, string' "0b" *> L.binary, L.decimal] :: Parser Integer

type Seeded = State Int

below :: Int -> Seeded Int
below n = state $ \s -> let s' = (s * 1103515245 + 12345) `mod` 2147483648 in (s' `div` 65536 `mod` n, s')

pick :: [a] -> Seeded a
pick options = (options !!) <$> below (length options)

seeded :: Int -> Seeded String -> [String]
seeded n program = evalState (replicateM n program) 1

-- The input must end, since what megaparsec leaves unread after "a < b" is textfold's own error.
operators :: Case
operators = on (seeded 150 (unwords <$> expression 2)) "operators" (expr <* eof)
  where
    symbol = L.symbol hspace
    expr = makeExprParser term table
    term = choice (map symbol ["x", "y"]) <|> between (symbol "(") (symbol ")") expr
    unary op = (\x -> node [op, x]) <$ symbol op
    binary op = (\x y -> node [op, x, y]) <$ symbol op
    table =
      [ [Prefix (unary "~"), Postfix (unary "!")]
      , [InfixR (binary "^")]
      , [InfixL (binary "*")]
      , [InfixL (binary "+"), InfixL (binary "-")]
      , [InfixN (binary "<="), InfixN (binary "<")]
      , [TernR (((\c x y -> node ["?", c, x, y]) <$ symbol ":") <$ symbol "?")] ]
    expression :: Int -> Seeded [String]
    expression depth = do
      first <- operand depth
      n <- below 5
      (first ++) . concat <$> replicateM n ((++) <$> infix' <*> operand depth)
    infix' = pick (map words ["^", "^", "*", "*", "+", "-", "+", "-", "<", "<=", "? x + y :"])
    operand depth = do
      nested <- below 6
      core <- if nested == 0 && depth > 0 then (\e -> "(" : e ++ [")"]) <$> expression (depth - 1)
              else pick ([] : replicate 30 ["x"] ++ replicate 30 ["y"])
      (\before after -> before ++ core ++ after) <$> pick [[], [], ["~"]] <*> pick [[], [], ["!"]]

indentation :: [Case]
indentation =
  [ on programs "indentBlock" (many (L.nonIndented gap tree) <* gap <* eof)
  , on programs "lineFold" (many (L.lineFold gap (\inFold -> sepBy1 word (try inFold) <* gap)) <* eof) ]
  where
    gap = L.space space1 (L.skipLineComment "#") empty
    word = some letterChar
    tree = L.indentBlock gap $ do
      name <- L.lexeme (L.space hspace1 (L.skipLineComment "#") empty) word
      pure (L.IndentMany Nothing (pure . node . (name :)) tree)
    programs = seeded 120 (concat <$> (below 3 >>= \n -> replicateM (n + 1) (block "" 3)))
    block :: String -> Int -> Seeded String
    block indent depth = do
      slip <- pick (" " : replicate 25 "")
      line <- (++) <$> pick ["a", "bc"] <*> pick ["\n", "\n", "\r\n", " # c\n", "\n\n", "\n   # c\n"]
      deeper <- (indent ++) <$> pick ["  ", "    ", "\t"]
      n <- below (depth + 1)
      (((if null indent then "" else indent ++ slip) ++ line) ++) . concat <$> replicateM n (block deeper (depth - 1))

main :: IO ()
main = mapM_ (putStrLn . intercalate "\t")
  [ name : show input : outcome parser input
  | (name, inputs, parser) <- combinators ++ characters ++ operators : indentation, input <- inputs ]
  where
    outcome parser input = case parse ((,) <$> parser <*> getOffset) "" input of
      Right (value, offset) -> ["value", value, show offset]
      Left bundle -> ["error", show (errorOffset (NonEmpty.head (bundleErrors bundle)))]
