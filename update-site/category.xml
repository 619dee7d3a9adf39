<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.residua.knime.feature">
    <category name="residua"/>
  </feature>
  <feature id="org.residua.knime.feature.source">
    <category name="residua-sources"/>
  </feature>
  <!-- Offered, not pinned by the feature: a KNIME that has Commons Math 3.6.1 keeps its own.
       Its category is undefined, so that it is listed nowhere, not even as "Uncategorized". -->
  <bundle id="org.apache.commons.math3">
    <category name="unlisted"/>
  </bundle>
  <category-def name="residua" label="Residua">
    <description>Survival and reliability analysis</description>
  </category-def>
  <category-def name="residua-sources" label="Residua Sources">
    <description>The source code, for developers</description>
  </category-def>
</site>
