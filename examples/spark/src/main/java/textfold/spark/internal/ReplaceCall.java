package textfold.spark.internal;

import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.CharType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.VarcharType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Option;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** A call of the SQL function. A plain UDF would decode each value and encode it again. */
public final class ReplaceCall extends Expression implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** The work, on UTF-8. */
  public interface Body extends UnaryOperator<byte[]>, Serializable {}

  @SuppressWarnings(
      "serial") // Spark's expressions are serializable, but their base does not say so.
  private final Expression child;

  private final String name;
  private final Body body;

  /** Spark copies an expression by passing its product's elements to this. */
  public ReplaceCall(Expression child, String name, Body body) {
    this.child = child;
    this.name = name;
    this.body = body;
  }

  /** What a function registry calls with the arguments. One that is no string is cast. */
  public static Function1<Seq<Expression>, Expression> builder(String name, Body body) {
    return arguments -> {
      if (arguments.size() != 1) {
        throw new IllegalArgumentException(name + " takes one argument, not " + arguments.size());
      }
      Expression text = arguments.head();
      boolean isString = text.resolved() && text.dataType() instanceof StringType;
      return new ReplaceCall(
          isString ? text : new Cast(text, DataTypes.StringType, Option.empty()), name, body);
    };
  }

  /** Null gives null. Generated code calls this too. */
  public @Nullable UTF8String replace(@Nullable UTF8String text) {
    return text == null ? null : UTF8String.fromBytes(body.apply(text.getBytes()));
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    return replace((UTF8String) child.eval(row));
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    ExprCode text = child.genCode(context);
    String code =
        "%s\nUTF8String %s = %s.replace(%s ? null : %s);\nboolean %s = %2$s == null;"
            .formatted(
                text.code(),
                result.value(),
                context.addReferenceObj("call", this, getClass().getName()),
                text.isNull(),
                text.value(),
                result.isNull());
    return result.copy(new CodeBlock(seqOf(code), seqOf()), result.isNull(), result.value());
  }

  @Override
  public Seq<Expression> children() {
    return seqOf(child);
  }

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> changed) {
    return new ReplaceCall(changed.head(), name, body);
  }

  @Override
  public boolean nullable() {
    return true;
  }

  /** The argument's collation is kept. A CHAR's or VARCHAR's length is not, since it may change. */
  @Override
  public DataType dataType() {
    DataType type = child.dataType();
    return type instanceof CharType || type instanceof VarcharType
        ? StringType.apply(((StringType) type).collationName())
        : type;
  }

  @Override
  public String prettyName() {
    return name;
  }

  @Override
  public String toString() {
    return name + "(" + child + ")";
  }

  @Override
  public int productArity() {
    return 3;
  }

  @Override
  public Object productElement(int index) {
    return new Object[] {child, name, body}[index];
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof ReplaceCall;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReplaceCall call && child.equals(call.child) && body.equals(call.body);
  }

  @Override
  public int hashCode() {
    return Objects.hash(child, body);
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  private static <A> Seq<A> seqOf(A... items) {
    return CollectionConverters.asScala(List.of(items)).toSeq();
  }
}
