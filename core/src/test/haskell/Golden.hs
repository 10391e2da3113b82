-- Prints GHC's answers for GoldenTest, a line for each call. Characters are printed as numbers,
-- because in Java they are ints.
module Main (main) where

import Data.Char
import Data.Either
import Data.Function (on)
import qualified Data.List as L
import qualified Data.List.Split as S
import Data.Maybe
import Data.Ord
import qualified Data.Text as T
import Data.Tuple (swap)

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
main = text >> list >> orders >> splitting >> char >> prelude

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

data Film = Film {title :: String, year :: Int} deriving Show
data Shelf = Shelf {best :: Maybe Film, others :: [Film]} deriving Show

orders :: IO ()
orders = do
  let keys = [(Just xs, side) | xs <- lists ++ parts, side <- [Right 1, Left 2, Left (1 :: Int)]] ++ [(Nothing, Right (0 :: Int))]
      whole f xs = listToMaybe [f xs | not (null xs)]
      film = Film "Up" (-1)
  each "L.uncons" lists L.uncons
  each "L.unsnoc" lists (whole (\xs -> (init xs, last xs)))
  each2 "L.zipWith3" parts lists (\a b -> zipWith3 (\x y z -> x - y * z) a b (drop 1 b))
  each "L.unzip3" lists (\xs -> unzip3 [(x, -x, even x) | x <- xs])
  each2 "L.deleteBy" counts lists (L.deleteBy (<))
  each2 "L.deleteFirstsBy" lists parts (L.deleteFirstsBy (<))
  each2 "L.unionBy" parts lists (L.unionBy (<))
  each2 "L.intersectBy" lists parts (L.intersectBy (<))
  each2 "L.insertBy" counts lists (L.insertBy (comparing odd))
  each2 "L.compare" (lists ++ parts) parts (\a b -> fromEnum (compare a b) - 1)
  each "L.comparing" [lists] (L.sortBy (compare `on` drop 1))
  each "L.sort" [keys] L.sort
  each "L.maximum" [[], lists] (whole maximum)
  each "L.minimum" [[], tail lists] (whole minimum)
  each "L.show" [()] (const (Just film, Shelf (Just film) [film]))

splitting :: IO ()
splitting = do
  let rows = [[], [0], [1], [0, 0, 0], [0, 1, 0, 0, 2, 9], [1, 9, 0, 2, 0, 0]] :: [[Int]]
      separators = [[0], [0, 0], [9, 0]]
      by name f = each2 ("S." ++ name) separators rows f
      strategy name f = by name (\s -> S.split (f s))
      styles = [id, S.dropDelims, S.keepDelimsL, S.keepDelimsR]
      adjusting name f = by name (\s xs -> [S.split (f (style (S.oneOf s))) xs | style <- styles])
      strings = ["", ";", "a;;b,\x1F600;", ",a"]
  strategy "oneOf" S.oneOf
  strategy "onSublist" S.onSublist
  strategy "whenElt" (S.whenElt . (<) . head)
  strategy "dropDelims" (S.dropDelims . S.onSublist)
  strategy "keepDelimsL" (S.keepDelimsL . S.onSublist)
  strategy "keepDelimsR" (S.keepDelimsR . S.onSublist)
  adjusting "condense" S.condense
  adjusting "dropInitBlank" S.dropInitBlank
  adjusting "dropFinalBlank" S.dropFinalBlank
  adjusting "dropInnerBlanks" S.dropInnerBlanks
  adjusting "dropBlanks" S.dropBlanks
  strategy "startsWith" S.startsWith
  strategy "startsWithOneOf" S.startsWithOneOf
  strategy "endsWith" S.endsWith
  strategy "endsWithOneOf" S.endsWithOneOf
  by "splitOneOf" S.splitOneOf
  by "endBy" S.endBy
  by "endByOneOf" S.endByOneOf
  each "S.wordsBy" rows (S.wordsBy (== 0))
  each "S.linesBy" rows (S.linesBy (== 0))
  each2 "S.splitPlacesBlanks" (counts : parts) lists S.splitPlacesBlanks
  each "S.chop" lists (S.chop (\xs -> (sum xs, drop 2 xs)))
  each2 "S.divvy" [(n, m) | n <- counts, m <- [1, 2]] lists (uncurry S.divvy)
  each "splitOneOf" strings (S.splitOneOf ";\x1F600")
  each "endBy" strings (S.endBy ";")
  each "wordsBy" strings (S.wordsBy isPunctuation)
  each "linesBy" strings (S.linesBy isPunctuation)

-- Text 1.2 lacks elem, isAscii and measureOff, so they are spelled out as 2.1 describes them.
char :: IO ()
char = do
  let codes = [0 .. 0x17F] ++ [0x1C4, 0x1C5, 0x2B0, 0x301, 0x3C2, 0x5D0, 0x660, 0x903, 0x1E9E, 0x1FB3,
        0x2028, 0x2029, 0x20DD, 0x2160, 0x24B6, 0x3000, 0xD800, 0xE000, 0xFFFF, 0x10428, 0x1F600]
      passing name test = each ("C." ++ name) [()] (const (filter (test . chr) codes))
      mapping name f = each ("C." ++ name) [()] (const (map (f . chr) codes))
      units = sum . map (\c -> if c > '\xFFFF' then 2 else 1) . T.unpack
  mapM_ (uncurry passing)
    [ ("isSpace", isSpace), ("isDigit", isDigit), ("isHexDigit", isHexDigit), ("isAlpha", isAlpha)
    , ("isAlphaNum", isAlphaNum), ("isUpper", isUpper), ("isLower", isLower), ("isMark", isMark)
    , ("isPunctuation", isPunctuation), ("isLetter", isLetter), ("isControl", isControl)
    , ("isPrint", isPrint), ("isOctDigit", isOctDigit), ("isNumber", isNumber), ("isSymbol", isSymbol)
    , ("isSeparator", isSeparator), ("isAscii", isAscii), ("isLatin1", isLatin1)
    , ("isAsciiUpper", isAsciiUpper), ("isAsciiLower", isAsciiLower) ]
  mapping "generalCategory" (fromEnum . generalCategory)
  mapping "toUpper" (ord . toUpper)
  mapping "toLower" (ord . toLower)
  mapping "toTitle" (ord . toTitle)
  mapping "digitToInt" (\c -> [digitToInt c | isHexDigit c])
  mapping "showLitChar" (`showLitChar` "")
  each "C.intToDigit" [-1, 0, 9, 10, 15, 16] (\n -> listToMaybe [ord (intToDigit n) | n >= 0, n < 16])
  each "C.chr" characters chr
  each "C.ord" characters (ord . chr)
  each "chars" (tail texts) (\t -> (T.unpack t, zip (T.unpack t) [0 :: Int ..]))
  each "fromChars" texts (T.pack . L.sort . T.unpack)
  each2 "elem" characters texts (\c -> T.any (== chr c))
  each "isAscii" texts (T.all isAscii)
  each2 "measureOff" counts texts (\n t -> if T.length t < n then -T.length t else units (T.take n t))

partial :: ([Int] -> a) -> [Int] -> Maybe a
partial f xs = if null xs then Nothing else Just (f xs)

side :: Int -> Either Int Int
side n = if even n then Left n else Right n

prelude :: IO ()
prelude = do
  each "ListBasics.cons" lists (\xs -> 0 : xs)
  each "ListBasics.append" lists (\xs -> xs ++ [7])
  each "ListBasics.head" lists (\xs -> partial head xs)
  each "ListBasics.last" lists (\xs -> partial last xs)
  each "ListBasics.tail" lists (\xs -> partial tail xs)
  each "ListBasics.init" lists (\xs -> partial init xs)
  each "ListBasics.isEmpty" lists (\xs -> null xs)
  each "ListBasics.length" lists (\xs -> length xs)
  each "ListBasics.map" lists (\xs -> map (* 2) xs)
  each "ListBasics.reverse" lists (\xs -> reverse xs)
  each "ListBasics.intersperse" lists (\xs -> L.intersperse 0 xs)
  each "ListBasics.concat" lists (\xs -> concat [xs, [7]])
  each "ListBasics.concatMap" lists (\xs -> concatMap (\x -> [x, -x]) xs)
  each "ListBasics.replicate" counts (\n -> replicate n 7)
  each "ListBasics.zip" lists (\xs -> zip xs [1 ..])
  each "ListBasics.zipWith" lists (\xs -> zipWith (-) xs [1, 2])
  each "ListBasics.unzip" lists (\xs -> unzip (zip xs [1 ..]))
  each "ListBasics.sortBy" lists (\xs -> L.sortBy (comparing even) xs)
  each "ListCuts.take" lists (\xs -> take 2 xs)
  each "ListCuts.drop" lists (\xs -> drop 2 xs)
  each "ListCuts.splitAt" counts (\n -> splitAt n [3, 1, 2])
  each "ListCuts.takeWhile" lists (\xs -> takeWhile (> 1) xs)
  each "ListCuts.dropWhile" lists (\xs -> dropWhile (> 1) xs)
  each "ListCuts.dropWhileEnd" lists (\xs -> L.dropWhileEnd (> 1) xs)
  each "ListCuts.breakWhen" lists (\xs -> break (< 2) xs)
  each "ListCuts.filter" lists (\xs -> filter odd xs)
  each "ListCuts.partition" lists (\xs -> L.partition even xs)
  each "ListCuts.nub" lists (\xs -> L.nub (xs ++ [1]))
  each "ListCuts.delete" lists (\xs -> L.delete 2 xs)
  each "ListCuts.intersect" lists (\xs -> L.intersect xs [2, 3])
  each "ListSearches.any" lists (\xs -> any (> 2) xs)
  each "ListSearches.all" lists (\xs -> all (> 0) xs)
  each "ListSearches.and" lists (\xs -> and (map (> 0) xs))
  each "ListSearches.or" lists (\xs -> or (map (> 2) xs))
  each "ListSearches.elem" lists (\xs -> elem 2 xs)
  each "ListSearches.notElem" lists (\xs -> notElem 2 xs)
  each "ListSearches.find" lists (\xs -> L.find (< 3) xs)
  each "ListSearches.findIndex" lists (\xs -> L.findIndex (< 3) xs)
  each "ListSearches.elemIndex" lists (\xs -> L.elemIndex 2 xs)
  each "ListSearches.index" counts (\n -> if n < 0 || n > 2 then Nothing else Just ([3, 1, 2] !! n))
  each "ListSearches.isPrefixOf" lists (\xs -> L.isPrefixOf [3, 1] xs)
  each "ListSearches.isSuffixOf" lists (\xs -> L.isSuffixOf [1, 2] xs)
  each "ListFolds.foldl" lists (\xs -> foldl (-) 10 xs)
  each "ListFolds.foldr" lists (\xs -> foldr (-) 10 xs)
  each "ListFolds.foldl1" lists (\xs -> partial (foldl1 (-)) xs)
  each "ListFolds.foldr1" lists (\xs -> partial (foldr1 (-)) xs)
  each "ListFolds.scanl" lists (\xs -> scanl (-) 10 xs)
  each "ListFolds.scanr" lists (\xs -> scanr (-) 10 xs)
  each "ListFolds.minimumBy" lists (\xs -> partial (L.minimumBy (comparing even)) xs)
  each "ListFolds.sum" lists (\xs -> sum xs)
  each "ListFolds.product" lists (\xs -> product xs)
  each "LazyLists.iterate" counts (\n -> take 4 (iterate (* 2) n))
  each "LazyLists.repeat" counts (\n -> take 4 (repeat n))
  each "LazyLists.cycle" lists (\xs -> take 4 (if null xs then [] else cycle xs))
  each "LazyLists.lazyUnfoldr" counts (\n -> take 4 (L.unfoldr (\x -> if x < 3 then Just (x * x, x + 1) else Nothing) n))
  each "LazyLists.cons" counts (\n -> take 4 (7 : [n ..]))
  each "LazyLists.append" counts (\n -> take 4 ([7, 8] ++ [n ..]))
  each "LazyLists.tail" counts (\n -> Just (take 2 (tail [n ..])))
  each "LazyLists.init" counts (\n -> Just (take 2 (init [n ..])))
  each "LazyLists.map" counts (\n -> take 4 (map (* 2) [n ..]))
  each "LazyLists.concatMap" counts (\n -> take 4 (concatMap (\x -> [x, -x]) [n ..]))
  each "LazyLists.intersperse" counts (\n -> take 4 (L.intersperse 0 [n ..]))
  each "LazyLists.scanl" counts (\n -> take 4 (scanl (+) 0 [n ..]))
  each "LazyLists.take" counts (\n -> take n (filter (< 10) [1 ..]))
  each "LazyLists.drop" counts (\n -> take 4 (drop n [1 ..]))
  each "LazyLists.splitAt" counts (\n -> fmap (take 1) (splitAt n [1 ..]))
  each "LazyLists.takeWhile" counts (\n -> takeWhile (< 4) [n ..])
  each "LazyLists.dropWhile" counts (\n -> take 4 (dropWhile (< 4) [n ..]))
  each "LazyLists.breakWhen" counts (\n -> fmap (take 1) (break (> 3) [n ..]))
  each "LazyLists.filter" counts (\n -> take 4 (filter odd [n ..]))
  each "LazyLists.partition" counts (\n -> take 4 (snd (L.partition odd [n ..])))
  each "LazyLists.nub" counts (\n -> take 4 (L.nub (map abs [n ..])))
  each "LazyLists.delete" counts (\n -> take 4 (L.delete 2 [n ..]))
  each "LazyLists.intersect" counts (\n -> take 4 (L.intersect (cycle [1, n, 2]) [2, 3]))
  each "LazyLists.zip" counts (\n -> take 4 (zip [n ..] (repeat 0)))
  each "LazyLists.zipWith" counts (\n -> take 4 (zipWith (-) [n ..] (repeat 1)))
  each "LazyLists.unzip" counts (\n -> take 4 (fst (unzip (zip [n ..] (repeat 0)))))
  each "Ranges.enumFrom" counts (\n -> take 3 [n ..])
  each "Ranges.enumFromThen" counts (\n -> take 3 [n, 3 ..])
  each "Ranges.enumFromTo" counts (\n -> [n .. 3])
  each "Ranges.enumFromTo" counts (\n -> [toInteger n .. 3])
  each "Ranges.enumFromThenTo" counts (\n -> map (take 5) [[n, 3 .. 7], [n, 0 .. -2]])
  each "SmallFunctions.fst" counts (\n -> fst (n, 7))
  each "SmallFunctions.snd" counts (\n -> snd (7, n))
  each "SmallFunctions.swap" counts (\n -> swap (n, 7))
  each "SmallFunctions.curry" lists (\xs -> zipWith (curry fst) xs [7, 8])
  each "SmallFunctions.uncurry" lists (\xs -> map (uncurry (+)) (zip xs xs))
  each "SmallFunctions.id" lists (\xs -> map id xs)
  each "SmallFunctions.constantly" lists (\xs -> map (const 7) xs)
  each "SmallFunctions.flip" lists (\xs -> zipWith (flip (-)) xs [7, 8])
  each "SmallFunctions.on" lists (\xs -> zipWith ((+) `on` negate) xs [7, 8])
  each "SmallFunctions.equating" lists (\xs -> L.groupBy ((==) `on` odd) xs)
  each "SmallFunctions.until" counts (\n -> until (> 20) (\x -> 2 * x + 3) n)
  each "SmallFunctions.even" counts (\n -> even n)
  each "SmallFunctions.odd" counts (\n -> odd n)
  each "Maybes.maybe" lists (\xs -> maybe 0 negate (listToMaybe xs))
  each "Maybes.fromMaybe" lists (\xs -> fromMaybe 0 (listToMaybe xs))
  each "Maybes.isJust" lists (\xs -> isJust (listToMaybe xs))
  each "Maybes.isNothing" lists (\xs -> isNothing (listToMaybe xs))
  each "Maybes.listToMaybe" lists (\xs -> listToMaybe xs)
  each "Maybes.maybeToList" lists (\xs -> maybeToList (listToMaybe xs))
  each "Maybes.sequence" lists (\xs -> sequence (map (\x -> L.find (> 0) [x]) xs))
  each "Maybes.traverse" lists (\xs -> traverse (\x -> L.find (< 0) [-x]) xs)
  each "Eithers.either" counts (\n -> either negate (* 10) (side n))
  each "Eithers.isLeft" counts (\n -> isLeft (side n))
  each "Eithers.isRight" counts (\n -> isRight (side n))
  each "Eithers.fromLeft" counts (\n -> fromLeft 7 (side n))
  each "Eithers.fromRight" counts (\n -> fromRight 7 (side n))
  each "Eithers.lefts" lists (\xs -> lefts (map side xs))
  each "Eithers.rights" lists (\xs -> rights (map side xs))
  each "Eithers.partitionEithers" lists (\xs -> partitionEithers (map side xs))
  each "Eithers.sequenceEither" lists (\xs -> sequence (map side xs))
  each "Eithers.traverseEither" lists (\xs -> traverse side xs)
  each "BoxedChars.enumFromTo" counts (\n -> ['a' .. 'c'])
