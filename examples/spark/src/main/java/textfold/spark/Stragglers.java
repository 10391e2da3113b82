package textfold.spark;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Follows the job that computes one RDD. When a job fails, its other tasks may still be writing.
 */
final class Stragglers extends SparkListener {
  private static final long PATIENCE_SECONDS = 30;

  private final int rdd;
  private final Set<Integer> stages = new HashSet<>();
  private final Set<Long> running = new HashSet<>();
  private int job = -1;
  private boolean ended;

  Stragglers(int rdd) {
    this.rdd = rdd;
  }

  @Override
  public synchronized void onJobStart(SparkListenerJobStart start) {
    for (var stage : CollectionConverters.asJava(start.stageInfos())) {
      if (stage.rddInfos().exists(each -> each.id() == rdd)) {
        job = start.jobId();
        stages.add(stage.stageId());
      }
    }
  }

  @Override
  public synchronized void onTaskStart(SparkListenerTaskStart start) {
    if (stages.contains(start.stageId())) {
      running.add(start.taskInfo().taskId());
    }
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd end) {
    running.remove(end.taskInfo().taskId());
    notifyAll();
  }

  @Override
  public synchronized void onJobEnd(SparkListenerJobEnd end) {
    ended |= end.jobId() == job;
    notifyAll();
  }

  /**
   * Waits for the job and all its writing tasks to end, but not for ever. Says whether they did.
   */
  synchronized boolean await() {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    try {
      while (!(ended && running.isEmpty()) && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return ended && running.isEmpty();
  }
}
