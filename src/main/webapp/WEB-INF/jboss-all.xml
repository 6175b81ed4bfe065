<?xml version="1.0" encoding="UTF-8"?>
<jboss xmlns="urn:jboss:1.0">
  <!-- No bundled library holds a bean. -->
  <weld xmlns="urn:jboss:weld:1.1" require-bean-descriptor="true"/>
  <jboss-deployment-structure xmlns="urn:jboss:deployment-structure:1.3">
    <deployment>
      <exclusions>
        <module name="org.jboss.resteasy.resteasy-jackson2-provider"/>
        <!-- It would look for constraints on every request, and no resource has one. -->
        <module name="org.jboss.resteasy.resteasy-validator-provider"/>
        <!-- It would look at every body for a signature. -->
        <module name="org.jboss.resteasy.resteasy-crypto"/>
      </exclusions>
    </deployment>
  </jboss-deployment-structure>
</jboss>
