package textfold.replace;

import io.vavr.collection.List;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of a {@link Replacer}. Stored data names this class, so it may never be
 * renamed, and every format ever released must stay readable.
 *
 * <p>Format 2, in {@link DataOutput}'s encodings: the format as a byte; ignore case, preserve case
 * and whole words as booleans; the preference's name; the mode's name; the number of rules as an
 * int; each rule's search string and replacement; and the CRC-32 of all that as an int. A string is
 * its length as an int and then {@code writeUTF} pieces, which keep even half a surrogate pair.
 * Format 1 lacks the mode.
 */
final class StoredReplacer implements Serializable {
  @Serial private static final long serialVersionUID = 1;
  private static final int FORMAT = 2;
  private static final int FORMAT_WITHOUT_MODE = 1;

  /** Units that always fit in the 65,535 bytes of one {@code writeUTF}. */
  private static final int PIECE = 16_384;

  private transient List<Rule> rules;
  private transient Settings settings;

  StoredReplacer(List<Rule> rules, Settings settings) {
    this.rules = rules;
    this.settings = settings;
  }

  @Serial
  private void writeObject(ObjectOutputStream stream) throws IOException {
    stream.defaultWriteObject();
    CRC32 checksum = new CRC32();
    DataOutput out = new DataOutputStream(new CheckedOutputStream(stream, checksum));
    out.writeByte(FORMAT);
    out.writeBoolean(settings.ignoreCase());
    out.writeBoolean(settings.preserveCase());
    out.writeBoolean(settings.wholeWords());
    writeString(out, settings.preference().name());
    writeString(out, settings.mode().name());
    out.writeInt(rules.length());
    for (Rule rule : rules) {
      writeString(out, rule.search().value());
      writeString(out, rule.replacement());
    }
    stream.writeInt((int) checksum.getValue());
  }

  @Serial
  private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    stream.defaultReadObject();
    CRC32 checksum = new CRC32();
    DataInput in = new DataInputStream(new CheckedInputStream(stream, checksum));
    int format = in.readUnsignedByte();
    if (format != FORMAT && format != FORMAT_WITHOUT_MODE) {
      throw new InvalidObjectException(
          "the stored Replacer has format "
              + format
              + ", and this release reads formats 1 to "
              + FORMAT);
    }
    try {
      settings =
          new Settings(
              in.readBoolean(),
              in.readBoolean(),
              in.readBoolean(),
              Preference.valueOf(readString(in)),
              format == FORMAT_WITHOUT_MODE ? Mode.PLAIN : Mode.valueOf(readString(in)));
      List<Rule> newestFirst = List.empty();
      for (int left = in.readInt(); left > 0; left--) {
        newestFirst = newestFirst.prepend(Rule.of(readString(in), readString(in)));
      }
      rules = newestFirst.reverse();
    } catch (IllegalArgumentException e) {
      throw damaged(e.getMessage());
    }
    if (stream.readInt() != (int) checksum.getValue()) {
      throw damaged("its checksum does not match");
    }
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    if (settings == null) { // A stream can deny that it holds data, and so skip readObject.
      throw damaged("it holds no data");
    }
    try {
      return Replacer.builder().with(settings).addAll(rules).build();
    } catch (IllegalArgumentException e) {
      throw damaged(e.getMessage());
    }
  }

  private static void writeString(DataOutput out, String text) throws IOException {
    out.writeInt(text.length());
    for (int at = 0; at < text.length(); at += PIECE) {
      out.writeUTF(text.substring(at, Math.min(at + PIECE, text.length())));
    }
  }

  /** Grows with the data read, so a damaged length cannot exhaust the heap. */
  private static String readString(DataInput in) throws IOException {
    int length = in.readInt();
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(in.readUTF());
    }
    return text.toString();
  }

  private static InvalidObjectException damaged(@Nullable String reason) {
    return new InvalidObjectException("the stored Replacer is damaged: " + reason);
  }
}
