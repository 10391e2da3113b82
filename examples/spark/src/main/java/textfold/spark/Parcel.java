package textfold.spark;

import io.vavr.control.Try;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import textfold.replace.Replacer;
import textfold.spark.internal.ReplaceCall;

/**
 * A replacer on its way to the executors. It travels in its stored form, which Kryo can carry as
 * well as Java's serialization can, and each executor's copy compiles it once.
 */
final class Parcel implements Serializable {
  @java.io.Serial private static final long serialVersionUID = 1;

  private final byte[] stored;
  private transient volatile @Nullable Replacer compiled;

  Parcel(Replacer replacer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(replacer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    stored = bytes.toByteArray();
  }

  static Broadcast<Parcel> broadcast(SparkContext context, Replacer replacer) {
    return JavaSparkContext.fromSparkContext(context).broadcast(new Parcel(replacer));
  }

  static ReplaceCall.Body onUtf8(Broadcast<Parcel> parcel) {
    return text -> parcel.value().replacer().replaceUtf8(text);
  }

  Replacer replacer() {
    Replacer replacer = compiled;
    return replacer != null ? replacer : compile();
  }

  private synchronized Replacer compile() {
    Replacer replacer = compiled;
    if (replacer == null) {
      replacer =
          Try.of(
                  () ->
                      (Replacer)
                          new ObjectInputStream(new ByteArrayInputStream(stored)).readObject())
              .get();
      compiled = replacer;
    }
    return replacer;
  }
}
