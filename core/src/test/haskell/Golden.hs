-- Prints GHC's answers for GoldenTest, a line for each call. Characters are printed as numbers,
-- because in Java they are ints.
module Main (main) where

import Data.Char
import qualified Data.List as L
import qualified Data.List.Split as S
import Data.Maybe
import Data.Ord
import qualified Data.Text as T

each :: (Show a, Show r) => String -> [a] -> (a -> r) -> IO ()
each name inputs f = putStr (unlines [name ++ " " ++ show x ++ " = " ++ show (f x) | x <- inputs])

each2 :: (Show a, Show b, Show r) => String -> [a] -> [b] -> (a -> b -> r) -> IO ()
each2 name as bs f = each name [(a, b) | a <- as, b <- bs] (uncurry f)

texts, cased, spaced, needles :: [T.Text]
texts = map T.pack ["", "a", "aaab", "ab\x1F600\&ba\x1F600", " b, \xFFFF\&a "]
cased = map T.pack
  [ "", "she'll say 'NO' 1st", "\xDF \xB5 \xFB01n", "\x130i I\x131", "\x39F\x3A3 \x3A3\x3C2"
  , "\x1C6 \x1C4\x1C5", "\x149 \x390 \x1FB3\x1FB3", "\x10428\x10400", "e\x301\&E\xA0\&e" ]
spaced = map T.pack
  [ "", "\n", "x\n", "a\r\n\nb\rc", " \t a  b\v\f", "\xA0\&a\x3000\x202F\&b\x1680"
  , "\x85\&a\x1C\x200B\x2028", "\x2007\x1F600 " ]
needles = map T.pack ["a", "aa", "\x1F600", "ab"]

counts, characters :: [Int]
counts = [-1, 0, 1, 3, 9]
characters = [97, 0x1F600, 0xD800]

lists, parts :: [[Int]]
lists = [[], [1], [2, 2, -1, 2], [3, 1, 2, 1, 2]]
parts = [[], [2], [1, 2], [2, 2]]

total :: (T.Text -> a) -> T.Text -> Maybe a
total f t = if T.null t then Nothing else Just (f t)

mix :: Char -> Char -> Char
mix a b = chr (97 + (2 * ord a + ord b) `mod` 26)

main :: IO ()
main = text >> list

text :: IO ()
text = do
  let pieces = [[], [T.empty], texts]
      step n c = (n + ord c, chr (97 + n `mod` 26))
      countdown n = if n > 0 then Just (chr (0xD7FD + n), n - 1) else Nothing
  each "pack" [[], characters] (T.pack . map chr)
  each "unpack" texts (map ord . T.unpack)
  each "singleton" characters (T.singleton . chr)
  each "empty" [()] (const T.empty)
  each2 "cons" characters needles (T.cons . chr)
  each2 "snoc" needles characters (\t -> T.snoc t . chr)
  each "append" texts (\t -> T.append t (T.reverse t))
  each "uncons" texts (fmap (\(c, t) -> (ord c, t)) . T.uncons)
  each "unsnoc" texts (fmap (fmap ord) . T.unsnoc)
  each "head" texts (total (ord . T.head))
  each "last" texts (total (ord . T.last))
  each "tail" texts (total T.tail)
  each "init" texts (total T.init)
  each "isEmpty" texts T.null
  each "length" texts T.length
  each2 "compareLength" texts counts (\t n -> fromEnum (T.compareLength t n) - 1)
  each "map" texts (T.map (\c -> if c == 'a' then '\xDC00' else succ c))
  each2 "intercalate" needles pieces T.intercalate
  each2 "intersperse" characters texts (T.intersperse . chr)
  each "transpose" pieces T.transpose
  each "reverse" texts T.reverse
  each2 "replace" needles texts (\n -> T.replace n (T.pack "<a>"))
  each "toCaseFold" cased T.toCaseFold
  each "toLower" cased T.toLower
  each "toUpper" cased T.toUpper
  each "toTitle" cased T.toTitle
  each2 "justifyLeft" counts texts (`T.justifyLeft` '\x1F600')
  each2 "justifyRight" counts texts (`T.justifyRight` '.')
  each2 "center" counts texts (`T.center` '.')
  each "foldl" texts (T.foldl (\n c -> 2 * n + ord c) 1)
  each "foldl1" texts (total (ord . T.foldl1 mix))
  each "foldr" texts (T.foldr (\c n -> 2 * n + ord c) 1)
  each "foldr1" texts (total (ord . T.foldr1 mix))
  each "concat" pieces T.concat
  each "concatMap" texts (T.concatMap (\c -> T.pack [c, '-']))
  each "any" texts (T.any isAlpha)
  each "all" texts (T.all isAlpha)
  each "maximum" texts (total (ord . T.maximum))
  each "minimum" texts (total (ord . T.minimum))
  each "scanl" texts (T.scanl mix 'z')
  each "scanl1" texts (T.scanl1 mix)
  each "scanr" texts (T.scanr mix 'z')
  each "scanr1" texts (T.scanr1 mix)
  each "mapAccumL" texts (T.mapAccumL step 0)
  each "mapAccumR" texts (T.mapAccumR step 0)
  each2 "replicate" counts needles T.replicate
  each "unfoldr" counts (T.unfoldr countdown)
  each "unfoldrN" counts (\n -> T.unfoldrN n countdown 4)
  each2 "take" counts texts T.take
  each2 "takeEnd" counts texts T.takeEnd
  each2 "drop" counts texts T.drop
  each2 "dropEnd" counts texts T.dropEnd
  each "takeWhile" texts (T.takeWhile (/= 'b'))
  each "takeWhileEnd" texts (T.takeWhileEnd (/= 'b'))
  each "dropWhile" texts (T.dropWhile (/= 'b'))
  each "dropWhileEnd" texts (T.dropWhileEnd (/= 'b'))
  each "dropAround" texts (T.dropAround (/= 'b'))
  each "strip" spaced T.strip
  each "stripStart" spaced T.stripStart
  each "stripEnd" spaced T.stripEnd
  each2 "splitAt" counts texts T.splitAt
  each2 "breakOn" needles texts T.breakOn
  each2 "breakOnEnd" needles texts T.breakOnEnd
  each "breakWhen" texts (T.break (> 'a'))
  each "span" texts (T.span isAlpha)
  each "group" texts T.group
  each "groupBy" texts (T.groupBy (<))
  each "inits" texts T.inits
  each "tails" texts T.tails
  each2 "splitOn" needles texts T.splitOn
  each "split" texts (T.split (> 'a'))
  each2 "chunksOf" counts texts T.chunksOf
  each "lines" spaced T.lines
  each "words" spaced T.words
  each "unlines" pieces T.unlines
  each "unwords" pieces T.unwords
  each2 "isPrefixOf" (T.empty : needles) texts T.isPrefixOf
  each2 "isSuffixOf" (T.empty : needles) texts T.isSuffixOf
  each2 "isInfixOf" (T.empty : needles) texts T.isInfixOf
  each2 "stripPrefix" (T.empty : needles) texts T.stripPrefix
  each2 "stripSuffix" (T.empty : needles) texts T.stripSuffix
  each2 "commonPrefixes" [T.empty, T.pack "ab\x1F601"] texts T.commonPrefixes
  each "filter" texts (T.filter (> 'a'))
  each2 "breakOnAll" needles texts T.breakOnAll
  each "find" texts (fmap ord . T.find (> 'b'))
  each "partition" texts (T.partition isAlpha)
  each2 "index" texts counts (\t n -> listToMaybe [ord (T.index t n) | n >= 0, n < T.length t])
  each "findIndex" texts (T.findIndex (== 'a') . T.reverse)
  each2 "count" needles texts T.count
  each2 "zip" needles texts (\a b -> [(ord x, ord y) | (x, y) <- T.zip a b])
  each2 "zipWith" needles texts (T.zipWith mix)

list :: IO ()
list = do
  let nested = [[], [[]], lists]
      step s x = (s + x, s * x)
      half x = if even x then Just (x `div` 2) else Nothing
  each "L.transpose" nested L.transpose
  each "L.group" lists L.group
  each "L.groupBy" lists (L.groupBy (>))
  each "L.inits" lists L.inits
  each "L.tails" lists L.tails
  each2 "L.intercalate" parts nested L.intercalate
  each2 "L.stripPrefix" parts lists L.stripPrefix
  each2 "L.isInfixOf" parts lists L.isInfixOf
  each2 "L.isSubsequenceOf" parts lists L.isSubsequenceOf
  each "L.subsequences" lists L.subsequences
  each "L.permutations" (parts ++ [[1 .. 5]]) L.permutations
  each2 "L.difference" lists parts (L.\\)
  each2 "L.union" parts lists L.union
  each "L.nubBy" lists (L.nubBy (<))
  each2 "L.insert" counts lists L.insert
  each2 "L.lookup" counts lists (\k xs -> lookup k (zip xs [0 :: Int ..]))
  each "L.elemIndices" lists (L.elemIndices 2)
  each "L.findIndices" lists (L.findIndices odd)
  each "L.mapAccumL" lists (L.mapAccumL step 1)
  each "L.mapAccumR" lists (L.mapAccumR step 1)
  each "L.scanl1" lists (scanl1 (-))
  each "L.scanr1" lists (scanr1 (-))
  each2 "L.zip3" parts lists (\a b -> zip3 a b (drop 3 b))
  each "L.sortOn" lists (L.sortOn even)
  each "L.sortOn" [["\x1F600", "\xFFFF", "a", ""]] (L.sortOn id)
  each "L.maximumBy" lists (\xs -> listToMaybe [L.maximumBy (comparing odd) xs | not (null xs)])
  each "L.mapMaybe" lists (mapMaybe half)
  each "L.catMaybes" lists (catMaybes . map half)
  each "L.span" lists (span (> 1))
  each2 "L.splitOn" (tail parts) lists S.splitOn
  each "L.splitWhen" lists (S.splitWhen even)
  each2 "L.splitPlaces" (counts : parts) lists S.splitPlaces
  each2 "L.chunksOf" (drop 2 counts) lists S.chunksOf
