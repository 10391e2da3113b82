package textfold.cookbook.recipes;

import static textfold.Prelude.*;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Generators and properties: QuickCheck beside jqwik. */
final class Testing {
  private Testing() {}

  // Check that joining undoes splitting, on texts in which the separator really occurs.
  //
  // > import Data.List (intercalate)
  // > import Data.List.Split (splitOn)
  // > import Test.QuickCheck
  // > texts = listOf (elements "ab,")
  // > undoes text = intercalate "," (splitOn "," text) == text
  // > main = print . isSuccess =<< quickCheckWithResult quietly (forAll texts undoes)
  // >   where quietly = stdArgs {chatty = False}
  //
  // An Arbitrary is a Gen. In a test folder the two annotated methods are enough: jqwik runs the
  // property and shrinks a failure. The first method draws the samples by hand.
  static String checkAProperty() {
    return show(texts().sampleStream().limit(100).allMatch(text -> undoes(text)));
  }

  @Provide
  static Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("ab,");
  }

  @Property(seed = "1")
  static boolean undoes(@ForAll("texts") String text) {
    return intercalate(",", splitOn(",", text)).equals(text);
  }
}
