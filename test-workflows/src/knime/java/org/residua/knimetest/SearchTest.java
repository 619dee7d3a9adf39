package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.Node;
import org.knime.core.ui.util.FuzzySearchable;

/**
 * KNIME's node search ranks names that contain the query first, and then by the similarity of the
 * name or, at 0.8 of its weight, a keyword. Ties go by the alphabet, so the first must have no tie.
 */
class SearchTest extends NodeTestBase {
  private static final double KEYWORD_WEIGHT = 0.8;

  @ParameterizedTest
  @ValueSource(strings = {"survival", "kaplan", "kaplan-meier", "kaplan meier"})
  void findsTheSurvivalEstimatorFirst(String typed) throws Exception {
    String query = typed.toUpperCase(Locale.ROOT);
    Map<String, Double> ranks = new HashMap<>();
    for (String factory : Nodes.factories()) {
      Node node = workflow.add(factory).container().getNode();
      FuzzySearchable words =
          new FuzzySearchable(node.getName(), node.invokeGetNodeDescription().getKeywords());
      double similarity =
          Math.max(
              words.computeNameSimilarity(query),
              KEYWORD_WEIGHT * words.computeKeywordSimilarity(query));
      boolean named = node.getName().toUpperCase(Locale.ROOT).contains(query);
      ranks.put(node.getName(), similarity + (named ? 2 : 0));
    }

    double first = ranks.remove("Survival Estimator");
    assertThat(ranks).allSatisfy((name, rank) -> assertThat(rank).as(name).isLessThan(first));
  }
}
