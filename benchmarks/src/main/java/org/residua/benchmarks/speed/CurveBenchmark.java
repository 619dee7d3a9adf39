package org.residua.benchmarks.speed;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.residua.core.Lifetimes;
import org.residua.core.RiskTable;
import org.residua.core.survival.IntervalScale;
import org.residua.core.survival.Limits;
import org.residua.core.survival.PointwiseIntervals;
import org.residua.core.survival.SurvivalCurve;

/** The core on a million unsorted rows in memory, beside the JDK's sort of their times. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-Xms2g")
public class CurveBenchmark {
  static final int ROWS = 1_000_000;

  /** Whether half the units enter late. */
  @Param({"false", "true"})
  public boolean delayed;

  private Fleet fleet = Fleet.of(0, false);

  /** Draws the rows. */
  @Setup
  public void draw() {
    fleet = Fleet.of(ROWS, delayed);
  }

  /** From the arrays to survival, standard error and log-log limits at every distinct time. */
  @Benchmark
  public void curve(Blackhole sink) {
    Lifetimes.Builder sample = Lifetimes.builder();
    for (int row = 0; row < ROWS; row++) {
      sample.add(fleet.entries()[row], fleet.times()[row], fleet.failed()[row], 1);
    }
    SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(sample.build()));
    PointwiseIntervals intervals = PointwiseIntervals.of(curve, IntervalScale.LOG_LOG, 0.05);
    for (int index = 0; index < curve.table().size(); index++) {
      Limits limits = intervals.at(index);
      sink.consume(curve.standardError(index));
      sink.consume(limits.lower());
      sink.consume(limits.upper());
    }
  }

  /** The peer. */
  @Benchmark
  public double[] sort() {
    double[] times = fleet.times().clone();
    Arrays.sort(times);
    return times;
  }
}
