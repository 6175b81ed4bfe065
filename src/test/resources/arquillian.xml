<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <!-- SharedWildFly and pom.xml set these properties. -->
  <container qualifier="wildfly" default="true">
    <configuration>
      <property name="jbossHome">${it.wildfly.home}</property>
      <property name="javaVmArguments">${it.wildfly.options}</property>
      <property name="readOnlyServerConfig">pinfold.xml</property>
      <property name="managementAddress">127.0.0.1</property>
      <property name="managementPort">${it.management.port}</property>
      <property name="enableAssertions">false</property>
      <property name="startupTimeoutInSeconds">300</property>
    </configuration>
  </container>
</arquillian>
