<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/" level-id="residua" name="Residua" icon="icons/residua.png"
              description="Nonparametric survival and reliability analysis"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/residua" factory-class="org.residua.knime.survival.SurvivalEstimatorNodeFactory"/>
    <node category-path="/residua" factory-class="org.residua.knime.blend.BlendedSurvivalEstimatorNodeFactory"/>
    <node category-path="/residua" factory-class="org.residua.knime.quantile.KernelQuantileEstimatorNodeFactory"/>
    <node category-path="/residua" factory-class="org.residua.knime.mrl.MeanResidualLifeNodeFactory"/>
    <node category-path="/residua" factory-class="org.residua.knime.nbu.NewBetterThanUsedTestNodeFactory"/>
    <node category-path="/residua" factory-class="org.residua.knime.ageing.AgeingTestsNodeFactory"/>
    <node category-path="/residua" factory-class="org.residua.knime.compare.SurvivalComparisonNodeFactory"/>
    <node category-path="/residua" factory-class="org.residua.knime.predict.SurvivalPredictorNodeFactory"/>
    <node category-path="/residua" factory-class="org.residua.knime.plan.LifeTestPlannerNodeFactory"/>
  </extension>
  <extension point="org.knime.core.DataValueFormatter">
    <formatter factoryClass="org.residua.knime.table.SmallNumberFormat$Factory"
               formatterClass="org.residua.knime.table.SmallNumberFormat"/>
  </extension>
</plugin>
