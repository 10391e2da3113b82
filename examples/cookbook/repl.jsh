import static io.vavr.API.For;
import static textfold.Prelude.*;
import static textfold.combinators.Parsec.*;
import static textfold.scan.SplitOption.*;

import io.vavr.*;
import io.vavr.collection.*;
import io.vavr.control.*;
import java.math.*;
import java.nio.file.*;
import java.util.Comparator;
import java.util.function.*;
import org.jparsec.Parser;
import textfold.Prelude;
import textfold.editor.*;
import textfold.grid.*;
import textfold.list.*;
import textfold.parse.*;
import textfold.parse.Permutation.Field;
import textfold.pretty.*;
import textfold.read.*;
import textfold.replace.*;
import textfold.scan.*;
import textfold.text.*;
import textfold.trie.*;

// Named singly, these win over any package that is imported later, such as java.util.
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import textfold.parse.Token;

void print(Object value) { System.out.println(show(value)); }
void putStr(String text) { System.out.print(text); }
void putStrLn(String text) { System.out.println(text); }
String readFile(String name) throws java.io.IOException { return Files.readString(Path.of(name)); }

// As in megaparsec: the value, or the error with its line.
void parseTest(Parser<?> parser, String text) { putStrLn(Parse.all(parser, text).fold(ParseError::render, Prelude::show)); }
