package textfold.command.threads;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import textfold.command.output.Spool;
import textfold.replace.Replacer;

/** Replaces one long stream of UTF-8 on many threads, in chunks that end at safe cuts. */
public record Chunking(Replacer replacer, Workers workers) {
  /** A file under this size is not worth cutting. */
  public static final int LARGE_FILE = 1 << 21;

  private static final int CHUNK = 1 << 19;

  /** How much of a chunk's end is searched for a cut first. */
  private static final int TAIL = 1 << 10;

  private static final int CHUNKS_FOR_A_THREAD = 3;

  /** A chunk and its result. These are used again, since fresh memory costs as much as matching. */
  private static final class Room {
    final byte[] text = new byte[CHUNK];
    final Spool result = new Spool();
  }

  /**
   * As {@link Replacer#replaceUtf8(InputStream, OutputStream)}, which takes over for good where the
   * input stalls or a chunk has no cut.
   */
  public long replace(InputStream in, OutputStream out) throws IOException {
    Workers.Line line = workers.line(CHUNKS_FOR_A_THREAD);
    AtomicLong matches = new AtomicLong();
    Deque<Room> free = new ArrayDeque<>();
    Room room = new Room();
    int held = fill(in, room.text, 0);
    for (int cut; held == CHUNK && (cut = cutIn(room.text)) > 0; ) {
      Room full = room;
      InputStream chunk = new ByteArrayInputStream(full.text, 0, cut);
      line.add(
          () -> {
            matches.addAndGet(replacer.replaceUtf8(chunk, full.result));
            return () -> {
              full.result.release(out);
              free.push(full);
            };
          });
      room = free.isEmpty() ? new Room() : free.pop();
      System.arraycopy(full.text, cut, room.text, 0, CHUNK - cut);
      held = fill(in, room.text, CHUNK - cut);
    }
    line.finishAll();
    InputStream rest = new SequenceInputStream(new ByteArrayInputStream(room.text, 0, held), in);
    return matches.get() + replacer.replaceUtf8(rest, out);
  }

  private int cutIn(byte[] chunk) {
    int cut = replacer.safeCutUtf8(chunk, CHUNK - TAIL, CHUNK);
    return cut > 0 ? cut : replacer.safeCutUtf8(chunk, CHUNK / 2, CHUNK);
  }

  /** Reads what is there without waiting, and returns how full that makes {@code chunk}. */
  private static int fill(InputStream in, byte[] chunk, int from) throws IOException {
    int held = from;
    for (int read = 0; read >= 0 && held < CHUNK && in.available() > 0; held += Math.max(read, 0)) {
      read = in.read(chunk, held, CHUNK - held);
    }
    return held;
  }
}
