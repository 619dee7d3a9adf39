<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="timeColumn" type="xstring" value="hours"/>
    <entry key="durationUnit" type="xstring" value="HOURS"/>
    <entry key="eventColumn" type="xstring" value="state"/>
    <entry key="failureValue" type="xstring" value="&lt;typed&gt;"/>
    <entry key="typedFailureValue" type="xstring" value="broken"/>
    <entry key="groupColumn" type="xstring" value="make"/>
    <entry key="countColumn" type="xstring" value="units"/>
    <entry key="failOnMissing" type="xboolean" value="true"/>
    <entry key="entryColumn" type="xstring" value="since"/>
    <entry key="sampleColumn" type="xstring" value="source"/>
    <entry key="residualValue" type="xstring" value="field"/>
    <entry key="typedResidualValue" type="xstring" value="used"/>
    <entry key="t0" type="xdouble" value="500.0"/>
    <entry key="countedFromT0" type="xboolean" value="true"/>
    <entry key="startTime" type="xdouble" value="10.0"/>
    <entry key="significanceLevel" type="xdouble" value="0.1"/>
    <entry key="probabilities" type="xstring" value="0.01, 0.5"/>
    <entry key="smoothing" type="xstring" value="GIVEN"/>
    <entry key="bandwidth" type="xdouble" value="0.25"/>
    <entry key="edgeCorrection" type="xboolean" value="false"/>
    <entry key="kernel" type="xstring" value="EPANECHNIKOV"/>
</config>
