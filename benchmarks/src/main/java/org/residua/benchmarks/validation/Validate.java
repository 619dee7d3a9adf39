package org.residua.benchmarks.validation;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the simulation studies. */
@Command(
    name = "validate",
    mixinStandardHelpOptions = true,
    description = "Reruns the papers' tables, and measures levels and coverage. Exits 1 on a miss.")
public final class Validate implements Callable<Integer> {
  @Parameters(paramLabel = "STUDY", description = "The studies to run (default: all).")
  private List<String> names = new ArrayList<>();

  @Option(names = "--samples", description = "Samples for each setting (default: 2000).")
  private int samples = 2000;

  @Override
  public Integer call() {
    List<Study> studies = Studies.all();
    List<String> known = studies.stream().map(Study::name).toList();
    if (!known.containsAll(names)) {
      System.err.println("The studies are: " + String.join(", ", known));
      return 2;
    }
    Findings findings = new Findings(new PrintWriter(System.out, true, StandardCharsets.UTF_8));
    for (Study study : studies) {
      if (names.isEmpty() || names.contains(study.name())) {
        study.run(samples, findings);
      }
    }
    findings.note("Targets missed: " + findings.missed().size());
    findings.missed().forEach(findings::note);
    return findings.missed().isEmpty() ? 0 : 1;
  }
}
