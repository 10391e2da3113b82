package textfold.spark;

import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.LongAccumulator;
import org.apache.spark.util.Utils;
import scala.Tuple2;
import textfold.list.Chunks;
import textfold.spark.internal.NamedFiles.Content;

/**
 * The tasks that rewrite files. Matches are counted only in those that write the output, whose
 * updates Spark applies once however often they run.
 */
record FileJob(Rewriting rewriting, LongAccumulator matches) implements Serializable {
  private static final int KILOBYTE = 1 << 10;

  /** Opening a file is taken to cost as much as reading so many kilobytes. */
  private static final int OPENING = 256;

  /** Files that stay whole, several to a task while they come to under {@code size} bytes. */
  JavaPairRDD<String, Content> packed(JavaSparkContext context, List<InputFile> files, long size) {
    int limit = (int) (size / KILOBYTE);
    List<List<InputFile>> tasks =
        Chunks.packBy(
            file -> OPENING + (int) Math.min(file.size() / KILOBYTE, limit), limit, files);
    return scatter(context, tasks)
        .flatMap(task -> task._2().iterator())
        .mapToPair(
            file ->
                new Tuple2<String, Content>(
                    file.name(), out -> matches.add(rewriting.copy(Piece.whole(file), out))));
  }

  /** A task for each piece, and then one for each file, to which a shuffle brings them in order. */
  JavaPairRDD<String, Content> spread(JavaSparkContext context, List<List<Piece>> files) {
    List<Piece> pieces = files.flatMap(each -> each);
    int[] owners =
        files
            .zipWithIndex((each, file) -> List.fill(each.length(), file))
            .flatMap(each -> each)
            .toJavaStream()
            .mapToInt(file -> file)
            .toArray();
    ArrayList<String> names =
        new ArrayList<>(files.map(each -> each.head().file().name()).toJavaList());
    return scatter(context, pieces)
        .mapValues(this::result)
        .repartitionAndSortWithinPartitions(new ByOwner(owners))
        .values()
        .mapPartitionsWithIndex(
            (file, results) -> Iterator.of(new Tuple2<>(names.get(file), joined(results))), false)
        .mapToPair(named -> named);
  }

  /**
   * A task for each item, with its index. They travel as bytes, since Kryo cannot carry a record.
   */
  private static <A extends Serializable> JavaPairRDD<Integer, A> scatter(
      JavaSparkContext context, List<A> items) {
    List<Tuple2<Integer, byte[]>> stored =
        items.zipWithIndex((item, i) -> new Tuple2<>(i, Utils.serialize(item)));
    return context
        .parallelizePairs(stored.toJavaList(), Math.max(1, items.length()))
        .mapValues(bytes -> Utils.<A>deserialize(bytes, FileJob.class.getClassLoader()));
  }

  /** The bytes and the matches, in types that any serializer can carry. */
  private Tuple2<byte[], Long> result(Piece piece) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream((int) (piece.to() - piece.from()));
    long count = rewriting.copy(piece, out);
    return new Tuple2<>(out.toByteArray(), count);
  }

  private Content joined(java.util.Iterator<Tuple2<byte[], Long>> results) {
    return out -> {
      while (results.hasNext()) {
        Tuple2<byte[], Long> result = results.next();
        out.write(result._1());
        matches.add(result._2());
      }
    };
  }

  private static final class ByOwner extends Partitioner {
    @Serial private static final long serialVersionUID = 1;

    private final int[] owners;

    ByOwner(int[] owners) {
      this.owners = owners;
    }

    @Override
    public int numPartitions() {
      return owners[owners.length - 1] + 1;
    }

    @Override
    public int getPartition(Object piece) {
      return owners[(Integer) piece];
    }
  }
}
