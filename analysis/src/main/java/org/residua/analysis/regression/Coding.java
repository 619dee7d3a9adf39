package org.residua.analysis.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.residua.analysis.model.ModelValues;

/** The covariates of one fit, and how their values become its terms. */
public record Coding(List<Covariate> covariates) {
  /** Copies the list. */
  public Coding {
    covariates = List.copyOf(covariates);
  }

  /** The number of terms, without an intercept. */
  public int terms() {
    return firstTerm(covariates.size());
  }

  /** The indices of a covariate's terms. */
  public int[] termsOf(int covariate) {
    return IntStream.range(firstTerm(covariate), firstTerm(covariate + 1)).toArray();
  }

  /** The names of all terms. */
  public List<String> termNames() {
    return covariates.stream()
        .flatMap(each -> IntStream.range(0, each.terms()).mapToObj(each::termName))
        .toList();
  }

  /** The terms of a unit with one value for each covariate. */
  public double[] encode(double[] values) {
    double[] terms = new double[terms()];
    for (int index = 0, next = 0; index < values.length; index++) {
      Covariate covariate = covariates.get(index);
      for (int term = 0; term < covariate.terms(); term++) {
        terms[next++] = covariate.term(term, values[index]);
      }
    }
    return terms;
  }

  int firstTerm(int covariate) {
    return covariates.stream().limit(covariate).mapToInt(Covariate::terms).sum();
  }

  void write(ModelValues.Builder values) {
    values.texts("covariates", covariates.stream().map(Covariate::column).toList());
    values.texts("kinds", covariates.stream().map(each -> each.kind().name()).toList());
    for (int index = 0; index < covariates.size(); index++) {
      Covariate each = covariates.get(index);
      if (each.isCategory()) {
        values.texts("levels " + (index + 1), each.levels());
      } else {
        values.numbers("range " + (index + 1), each.lowest(), each.highest());
      }
    }
  }

  static Coding read(ModelValues values) {
    List<String> columns = values.texts("covariates");
    List<Covariate> covariates = new ArrayList<>();
    for (int index = 0; index < columns.size(); index++) {
      CovariateKind kind = CovariateKind.valueOf(values.texts("kinds").get(index));
      double[] range =
          kind == CovariateKind.CATEGORY
              ? new double[] {Double.NaN, Double.NaN}
              : values.numbers("range " + (index + 1));
      List<String> levels = values.texts("levels " + (index + 1));
      covariates.add(new Covariate(columns.get(index), kind, levels, range[0], range[1]));
    }
    return new Coding(covariates);
  }
}
