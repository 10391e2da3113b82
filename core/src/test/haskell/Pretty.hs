-- Prints what prettyprinter makes of seeded random documents. Each line has a document in prefix
-- notation, and then its layout at each width, with "/" for a line end and tabs in between.
import Data.Bits (shiftR)
import Data.List (dropWhileEnd, intercalate, unfoldr)
import Data.Word (Word64)
import Prettyprinter
import Prettyprinter.Render.String (renderString)

type Written = ([String], Doc ())

-- Each of these takes what it needs from an endless list of random numbers, and returns the rest.
document :: Int -> [Int] -> (Written, [Int])
document depth (kind : pick : size : rest)
  | depth == 0 || kind `mod` 10 < 2 = (\(name, doc) -> (([name], doc), rest)) (from leaves)
  | kind `mod` 10 < 5 = let (name, f) = from wrappers in node [name] 1 (f . head)
  | kind `mod` 10 < 6 = let (name, f) = from indenters in node [name, show columns] 1 (f columns . head)
  | kind `mod` 10 < 7 = let (name, f) = from pairs in node [name] 2 (\[a, b] -> f a b)
  | otherwise = let (name, f) = from lists in node [name, show count] count f
  where
    from choices = choices !! (pick `mod` length choices)
    columns = size `mod` 7 - 2
    count = size `mod` 5
    node words n make = let (parts, left) = several n (depth - 1) rest
                         in ((words ++ concatMap fst parts, make (map snd parts)), left)

several :: Int -> Int -> [Int] -> ([Written], [Int])
several 0 _ numbers = ([], numbers)
several n depth numbers = let (first, rest) = document depth numbers
                              (others, left) = several (n - 1) depth rest
                           in (first : others, left)

leaves = [(word, pretty word) | word <- words "a b c dd ee fff gggg hhhhhh a b c dd"]
  ++ [("two", pretty "x\ny"), ("empty", emptyDoc), ("line", line), ("linebreak", line'),
      ("softline", softline), ("softbreak", softline'), ("hardline", hardline)]
wrappers = [("group", group), ("group", group), ("group", group), ("align", align), ("parens", parens)]
indenters = [("nest", nest), ("hang", hang), ("indent", indent)]
pairs = [("append", (<>)), ("beside", (<+>)), ("flatAlt", flatAlt)]
lists = [("hsep", hsep), ("vsep", vsep), ("sep", sep), ("fillSep", fillSep), ("hcat", hcat), ("vcat", vcat),
         ("cat", cat), ("fillCat", fillCat), ("list", list), ("tupled", tupled),
         ("punctuate", sep . punctuate comma), ("encloseSep", encloseSep langle rangle semi)]

-- Our layouts leave out the spaces that would end a line.
layout :: Doc () -> Int -> String
layout doc width = intercalate "/" . map (dropWhileEnd (== ' ')) . lines . (++ "\n") . renderString
  $ layoutPretty (LayoutOptions (AvailablePerLine width 1)) doc

main = mapM_ putStrLn [intercalate "\t" (unwords written : map (layout doc) widths) | (written, doc) <- take 2000 chosen]
  where
    widths = [3, 8, 14, 40]
    numbers = map (fromIntegral . (`shiftR` 33)) (iterate (\n -> n * 6364136223846793005 + 1442695040888963407) (1 :: Word64))
    chosen = [each | each@(written, doc) <- unfoldr (Just . document 4) numbers,
                     length written <= 24, layout doc 3 /= layout doc 40]
