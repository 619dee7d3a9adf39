<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <config key="plotSettings">
        <entry key="title" type="xstring" value=""/>
        <entry key="horizontalLabel" type="xstring" value=""/>
        <entry key="verticalLabel" type="xstring" value=""/>
        <entry key="intervals" type="xboolean" value="true"/>
        <entry key="band" type="xboolean" value="true"/>
        <entry key="atRisk" type="xboolean" value="true"/>
        <entry key="shareFailed" type="xboolean" value="false"/>
        <entry key="imageWidth" type="xint" value="1600"/>
        <entry key="imageHeight" type="xint" value="0"/>
        <entry key="imageHeight_is_present" type="xboolean" value="false"/>
    </config>
    <entry key="timeColumn" type="xstring" value="days"/>
    <entry key="durationUnit" type="xstring" value="DAYS"/>
    <entry key="eventColumn" type="xstring" value="record"/>
    <entry key="namedValues" type="xstring" value="CENSORED"/>
    <entry key="failureValue" type="xstring" value="&lt;none&gt;"/>
    <entry key="typedFailureValue" type="xstring" value=""/>
    <entry key="censoredValue" type="xstring" value="end"/>
    <entry key="typedCensoredValue" type="xstring" value=""/>
    <entry key="furtherValues" type="xstring" value=""/>
    <entry key="emptyEventIsCensored" type="xboolean" value="false"/>
    <entry key="groupColumn" type="xstring" value="make"/>
    <entry key="countColumn" type="xstring" value="&lt;none&gt;"/>
    <entry key="endTime" type="xdouble" value="0.0"/>
    <entry key="endTime_is_present" type="xboolean" value="false"/>
    <entry key="ignoreUnusedColumns" type="xboolean" value="false"/>
    <entry key="failOnMissing" type="xboolean" value="false"/>
    <entry key="entryColumn" type="xstring" value="&lt;none&gt;"/>
    <entry key="sampleColumn" type="xstring" value="&lt;none&gt;"/>
    <entry key="residualValue" type="xstring" value="&lt;none&gt;"/>
    <entry key="typedResidualValue" type="xstring" value=""/>
    <entry key="t0" type="xdouble" value="0.0"/>
    <entry key="countedFromT0" type="xboolean" value="false"/>
    <entry key="startTime" type="xdouble" value="0.0"/>
    <entry key="significanceLevel" type="xdouble" value="0.1"/>
    <entry key="idColumn" type="xstring" value="compressor"/>
    <entry key="costColumn" type="xstring" value="cost"/>
    <entry key="chosenTimes" type="xstring" value="1000"/>
    <entry key="reference" type="xstring" value="B"/>
    <entry key="typedReference" type="xstring" value=""/>
    <entry key="shown" type="xstring" value="DIFFERENCE"/>
</config>
