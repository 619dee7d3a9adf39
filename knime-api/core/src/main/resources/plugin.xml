<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- A registry lists no extension whose point is undeclared. In KNIME another bundle declares it. -->
<plugin>
  <extension-point id="org.knime.workbench.repository.nodes" name="Nodes"/>
</plugin>
