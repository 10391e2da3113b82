package textfold.spark;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import textfold.command.encodings.StrayBytes;
import textfold.list.Zips;
import textfold.replace.Replacer;

/** A range of a file that can be replaced apart from the rest. */
record Piece(InputFile file, long from, long to) implements Serializable {
  /** How far past a piece's usual end a safe cut is looked for. */
  private static final int SEARCHED = 1 << 16;

  /**
   * A piece's result is held in memory, so a file with longer stretches without a cut stays whole.
   */
  private static final int MOST_SIZES = 4;

  /** The end of a piece that takes all the rest of its file. */
  static final long FILE_END = Long.MAX_VALUE;

  /** All of a file, however long it is when decompressed. */
  static Piece whole(InputFile file) {
    return new Piece(file, 0, FILE_END);
  }

  /** Where reading stops. A file that is still open can be longer than its listing said. */
  long end() {
    return to == file.size() ? FILE_END : to;
  }

  /** {@code file} in pieces of about {@code size} bytes, or else whole. */
  static List<Piece> of(InputFile file, long size, Replacer replacer, Configuration hadoop)
      throws IOException {
    if (file.size() < 2 * size || Compression.codecFor(file.path(), hadoop).isDefined()) {
      return List.of(whole(file));
    }
    boolean matchesStrayBytes = StrayBytes.areMatchedBy(replacer);
    List<Long> cuts = List.of(0L);
    byte[] window = new byte[(int) Math.min(SEARCHED, size)];
    try (FSDataInputStream in = file.path().getFileSystem(hadoop).open(file.path())) {
      for (long at = size; at + size <= file.size(); at += size) {
        in.readFully(at, window);
        int cut = replacer.safeCutUtf8(window, 0, window.length);
        // A malformed byte can be part of a secret, so then only a cut after ASCII will do.
        while (matchesStrayBytes && cut > 0 && window[cut - 1] < 0) {
          cut = replacer.safeCutUtf8(window, cut, window.length);
        }
        cuts = cut < 0 ? cuts : cuts.prepend(at + cut);
      }
    } catch (IOException e) {
      throw Reasons.naming(file.path(), e);
    }
    List<Piece> pieces =
        Zips.bigrams(cuts.prepend(file.size()).reverse())
            .map(ends -> new Piece(file, ends._1(), ends._2()));
    return pieces.exists(piece -> piece.to - piece.from > MOST_SIZES * size)
        ? List.of(whole(file))
        : pieces;
  }
}
