<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="timeColumn" type="xstring" value="hours"/>
    <entry key="durationUnit" type="xstring" value="DAYS"/>
    <entry key="eventColumn" type="xstring" value="state"/>
    <entry key="failureValue" type="xstring" value="broken"/>
    <entry key="typedFailureValue" type="xstring" value=""/>
    <entry key="groupColumn" type="xstring" value="make"/>
    <entry key="countColumn" type="xstring" value="units"/>
    <entry key="failOnMissing" type="xboolean" value="false"/>
    <entry key="entryColumn" type="xstring" value="&lt;none&gt;"/>
    <entry key="sampleColumn" type="xstring" value="&lt;none&gt;"/>
    <entry key="residualValue" type="xstring" value="&lt;none&gt;"/>
    <entry key="typedResidualValue" type="xstring" value=""/>
    <entry key="t0" type="xdouble" value="0.0"/>
    <entry key="countedFromT0" type="xboolean" value="false"/>
    <entry key="startTime" type="xdouble" value="0.0"/>
    <entry key="significanceLevel" type="xdouble" value="0.1"/>
    <entry key="tau" type="xdouble" value="900.0"/>
    <entry key="tau_is_present" type="xboolean" value="true"/>
    <entry key="chosenTimes" type="xstring" value="100, 250.5"/>
    <entry key="probabilities" type="xstring" value="0.1, 0.5"/>
    <entry key="base" type="xstring" value="BLEND"/>
    <entry key="weight" type="xdouble" value="0.6"/>
    <entry key="band" type="xstring" value="LOWER"/>
    <entry key="ellipseAges" type="xstring" value="0, 100"/>
</config>
