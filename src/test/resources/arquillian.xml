<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <defaultProtocol type="Servlet 5.0"/>
  <!-- SharedServerExtension starts the server, and names its home and management port. -->
  <container qualifier="wildfly" default="true">
    <configuration>
      <property name="allowConnectingToRunningServer">true</property>
      <property name="managementAddress">127.0.0.1</property>
    </configuration>
  </container>
</arquillian>
