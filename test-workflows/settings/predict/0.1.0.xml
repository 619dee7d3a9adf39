<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="ageColumn" type="xstring" value="hours"/>
    <entry key="durationUnit" type="xstring" value="HOURS"/>
    <entry key="groupColumn" type="xstring" value="brand"/>
    <entry key="countColumn" type="xstring" value="units"/>
    <entry key="failOnMissing" type="xboolean" value="true"/>
    <entry key="horizon" type="xdouble" value="8766.0"/>
    <entry key="significanceLevel" type="xdouble" value="0.2"/>
</config>
