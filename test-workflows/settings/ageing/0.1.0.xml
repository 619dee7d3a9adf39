<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="timeColumn" type="xstring" value="months"/>
    <entry key="durationUnit" type="xstring" value="DAYS"/>
    <entry key="eventColumn" type="xstring" value="failed"/>
    <entry key="failureValue" type="xstring" value="&lt;none&gt;"/>
    <entry key="typedFailureValue" type="xstring" value=""/>
    <entry key="groupColumn" type="xstring" value="&lt;none&gt;"/>
    <entry key="countColumn" type="xstring" value="&lt;none&gt;"/>
    <entry key="failOnMissing" type="xboolean" value="false"/>
    <entry key="entryColumn" type="xstring" value="&lt;none&gt;"/>
    <entry key="sampleColumn" type="xstring" value="&lt;none&gt;"/>
    <entry key="residualValue" type="xstring" value="&lt;none&gt;"/>
    <entry key="typedResidualValue" type="xstring" value=""/>
    <entry key="t0" type="xdouble" value="0.0"/>
    <entry key="countedFromT0" type="xboolean" value="false"/>
    <entry key="startTime" type="xdouble" value="0.0"/>
    <entry key="significanceLevel" type="xdouble" value="0.1"/>
    <entry key="rounding" type="xstring" value="UP"/>
    <entry key="resolution" type="xdouble" value="0.5"/>
    <entry key="resolution_is_present" type="xboolean" value="true"/>
    <config key="resampling">
        <entry key="resamples" type="xint" value="199"/>
        <entry key="seed" type="xlong" value="7"/>
    </config>
</config>
