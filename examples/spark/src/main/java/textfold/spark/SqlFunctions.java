package textfold.spark;

import static textfold.combinators.Parsec.*;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.jparsec.Parser;
import scala.Function1;
import scala.Tuple2;
import scala.Tuple3;
import scala.runtime.BoxedUnit;
import textfold.command.RuleFlags;
import textfold.parse.Parse;
import textfold.spark.internal.ReplaceCall;
import textfold.text.Chars;

/**
 * For {@code spark.sql.extensions}. Each setting {@code spark.textfold.function.NAME} then defines
 * the SQL function NAME by the command's flags for rules and matching.
 */
public final class SqlFunctions implements Function1<SparkSessionExtensions, BoxedUnit> {
  private static final String PREFIX = "spark.textfold.function.";

  /** Words between spaces. In quotes, a space is itself and a quote is doubled. */
  private static final Parser<List<String>> FLAGS =
      space()
          .next(
              sepEndBy(
                  choice(
                      doubling('\''), doubling('"'), takeWhile1("a flag", c -> !Chars.isSpace(c))),
                  space1()));

  /** For Spark. */
  public SqlFunctions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    SparkContext context = SparkContext.getOrCreate();
    for (Tuple2<String, String> setting : context.getConf().getAllWithPrefix(PREFIX)) {
      String name = setting._1();
      try {
        List<String> flags =
            Parse.all(FLAGS, setting._2())
                .getOrElseThrow(error -> new IOException(error.toString()));
        var parcel = Parcel.broadcast(context, RuleFlags.compile(flags.toJavaArray(String[]::new)));
        extensions.injectFunction(
            new Tuple3<>(
                new FunctionIdentifier(name),
                new ExpressionInfo(ReplaceCall.class.getName(), name),
                ReplaceCall.builder(name, Parcel.onUtf8(parcel))));
      } catch (IOException e) {
        throw new UncheckedIOException(PREFIX + name + ": " + e.getMessage(), e);
      }
    }
    return BoxedUnit.UNIT;
  }
}
