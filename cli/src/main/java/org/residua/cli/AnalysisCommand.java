package org.residua.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.residua.analysis.Analysis;
import org.residua.analysis.Report;
import org.residua.core.Progress;
import org.residua.core.random.Resampling;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/**
 * What all commands share: the seed, the run, and the output. A command that reads no file extends
 * this, one that reads lifetimes {@link LifetimeCommand}, and any other {@link FileCommand}.
 */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class AnalysisCommand implements Callable<Integer> {
  @ParentCommand private Residua residua;

  @Mixin private OutputOptions output;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 50,
      description = "The seed of any resampling or simulation (default: ${DEFAULT-VALUE}).")
  private long seed = Resampling.DEFAULT_SEED;

  /** The analysis that the options describe. */
  abstract Analysis analysis();

  /** Runs the analysis on this command's inputs. */
  Report run(Analysis analysis, Streams streams, Progress progress) {
    return analysis.run(List.of(), progress);
  }

  final long seed() {
    return seed;
  }

  @Override
  public final Integer call() {
    Streams streams = residua.streams();
    Analysis analysis = analysis();
    output.check(analysis.tables());
    Report report = run(analysis, streams, Progress.NONE);
    output.write(report, streams);
    report.warnings().forEach(streams::warn);
    return 0;
  }
}
