package textfold.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import textfold.replace.Replacer;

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

  Replacer replacer() throws IOException, ClassNotFoundException {
    Replacer replacer = compiled;
    return replacer != null ? replacer : compile();
  }

  private synchronized Replacer compile() throws IOException, ClassNotFoundException {
    Replacer replacer = compiled;
    if (replacer == null) {
      replacer = (Replacer) new ObjectInputStream(new ByteArrayInputStream(stored)).readObject();
      compiled = replacer;
    }
    return replacer;
  }
}
