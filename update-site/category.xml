<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.residua.knime.feature">
    <category name="residua"/>
  </feature>
  <feature id="org.residua.knime.feature.source">
    <category name="residua-sources"/>
  </feature>
  <!-- Offered, not pinned by the feature: a KNIME that has Commons Math 3.6.1 keeps its own. -->
  <bundle id="org.apache.commons.math3">
    <category name="residua-sources"/>
  </bundle>
  <category-def name="residua" label="Residua">
    <description>Survival and reliability analysis</description>
  </category-def>
  <category-def name="residua-sources" label="Residua Sources and Libraries">
    <description>For developers. Residua installs the library by itself if KNIME lacks it</description>
  </category-def>
</site>
