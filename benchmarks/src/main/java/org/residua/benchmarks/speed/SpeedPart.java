package org.residua.benchmarks.speed;

import java.io.IOException;
import org.openjdk.jmh.runner.RunnerException;

/** One part of the speed command. */
interface SpeedPart {
  /** The name that selects it on the command line. */
  String name();

  /** Times its work beside the peers, and prints the ratios. */
  void run(Bench bench) throws IOException, RunnerException;
}
