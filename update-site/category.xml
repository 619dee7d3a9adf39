<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.residua.knime.feature">
    <category name="residua"/>
  </feature>
  <!-- Offered, not pinned by the feature: a KNIME that has Commons Math 3.6.1 keeps its own. -->
  <bundle id="org.apache.commons.math3"/>
  <category-def name="residua" label="Residua">
    <description>Nonparametric survival and reliability analysis</description>
  </category-def>
</site>
