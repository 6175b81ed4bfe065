<?xml version="1.0" encoding="UTF-8"?>
<!--
  A WildFly that runs Pinfold and nothing else: one HTTP port, no management interface, no remote EJB.
  Copy it to standalone/configuration and start with `bin/standalone.sh -c pinfold.xml`.
-->
<server xmlns="urn:jboss:domain:community:20.0">
  <extensions>
    <extension module="org.jboss.as.connector"/>
    <extension module="org.jboss.as.deployment-scanner"/>
    <extension module="org.jboss.as.ee"/>
    <extension module="org.jboss.as.ejb3"/>
    <extension module="org.jboss.as.jaxrs"/>
    <extension module="org.jboss.as.jpa"/>
    <extension module="org.jboss.as.logging"/>
    <extension module="org.jboss.as.mail"/>
    <extension module="org.jboss.as.naming"/>
    <extension module="org.jboss.as.transactions"/>
    <extension module="org.jboss.as.weld"/>
    <extension module="org.wildfly.extension.bean-validation"/>
    <extension module="org.wildfly.extension.io"/>
    <extension module="org.wildfly.extension.request-controller"/>
    <extension module="org.wildfly.extension.undertow"/>
  </extensions>
  <management/>
  <profile>
    <subsystem xmlns="urn:jboss:domain:logging:8.0">
      <console-handler name="CONSOLE">
        <level name="${pinfold.console.level:INFO}"/>
        <formatter>
          <named-formatter name="PATTERN"/>
        </formatter>
      </console-handler>
      <size-rotating-file-handler name="FILE" autoflush="true" rotate-on-boot="true">
        <formatter>
          <named-formatter name="PATTERN"/>
        </formatter>
        <file relative-to="jboss.server.log.dir" path="server.log"/>
        <rotate-size value="20m"/>
        <max-backup-index value="5"/>
      </size-rotating-file-handler>
      <logger category="com.arjuna">
        <level name="WARN"/>
      </logger>
      <root-logger>
        <level name="INFO"/>
        <handlers>
          <handler name="CONSOLE"/>
          <handler name="FILE"/>
        </handlers>
      </root-logger>
      <formatter name="PATTERN">
        <pattern-formatter pattern="%d{yyyy-MM-dd HH:mm:ss,SSS} %-5p [%c] (%t) %s%e%n"/>
      </formatter>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:bean-validation:1.0"/>
    <subsystem xmlns="urn:jboss:domain:datasources:7.2"/>
    <subsystem xmlns="urn:jboss:domain:deployment-scanner:2.0">
      <!-- An interval of 0 deploys once, at start. -->
      <deployment-scanner path="deployments" relative-to="jboss.server.base.dir" scan-interval="0"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:ee:6.0">
      <concurrent>
        <context-services>
          <context-service name="default" jndi-name="java:jboss/ee/concurrency/context/default"/>
        </context-services>
        <managed-thread-factories>
          <managed-thread-factory name="default" jndi-name="java:jboss/ee/concurrency/factory/default" context-service="default"/>
        </managed-thread-factories>
        <managed-executor-services>
          <managed-executor-service name="default" jndi-name="java:jboss/ee/concurrency/executor/default" context-service="default"/>
        </managed-executor-services>
        <managed-scheduled-executor-services>
          <managed-scheduled-executor-service name="default" jndi-name="java:jboss/ee/concurrency/scheduler/default" context-service="default"/>
        </managed-scheduled-executor-services>
      </concurrent>
      <default-bindings context-service="java:jboss/ee/concurrency/context/default"
                        managed-executor-service="java:jboss/ee/concurrency/executor/default"
                        managed-scheduled-executor-service="java:jboss/ee/concurrency/scheduler/default"
                        managed-thread-factory="java:jboss/ee/concurrency/factory/default"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:ejb3:10.0">
      <session-bean>
        <stateless>
          <bean-instance-pool-ref pool-name="stateless"/>
        </stateless>
        <stateful default-access-timeout="5000" cache-ref="simple" passivation-disabled-cache-ref="simple"/>
        <singleton default-access-timeout="5000"/>
      </session-bean>
      <pools>
        <bean-instance-pools>
          <strict-max-pool name="stateless" max-pool-size="128"/>
        </bean-instance-pools>
      </pools>
      <caches>
        <simple-cache name="simple"/>
      </caches>
      <async thread-pool-name="default"/>
      <timer-service thread-pool-name="default" default-data-store="timers">
        <data-stores>
          <file-data-store name="timers" path="timers" relative-to="jboss.server.data.dir"/>
        </data-stores>
      </timer-service>
      <thread-pools>
        <thread-pool name="default">
          <max-threads count="10"/>
        </thread-pool>
      </thread-pools>
      <!-- Pinfold logs a failure once; this would log its stack for every bean on the way. -->
      <log-system-exceptions value="false"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:io:4.0" default-worker="default">
      <!-- More than Pinfold lets work and wait, since this pool's own queue has no bound. Threads start on demand.
           One I/O thread keeps up with some twenty working ones, and wakes less often than several. -->
      <worker name="default" task-max-threads="256" io-threads="1"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:jaxrs:5.0"/>
    <subsystem xmlns="urn:jboss:domain:jca:6.0">
      <default-workmanager>
        <short-running-threads>
          <core-threads count="1"/>
          <queue-length count="10"/>
          <max-threads count="10"/>
        </short-running-threads>
      </default-workmanager>
      <cached-connection-manager/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:jpa:1.1">
      <jpa/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:mail:4.0"/>
    <subsystem xmlns="urn:jboss:domain:naming:2.0"/>
    <subsystem xmlns="urn:jboss:domain:request-controller:1.0"/>
    <subsystem xmlns="urn:jboss:domain:resource-adapters:7.1"/>
    <subsystem xmlns="urn:jboss:domain:transactions:6.0">
      <core-environment node-identifier="${jboss.tx.node.id:pinfold}">
        <process-id>
          <uuid/>
        </process-id>
      </core-environment>
      <recovery-environment socket-binding="unused-recovery" status-socket-binding="unused-status"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:undertow:community:14.0" default-virtual-host="default-host"
               default-servlet-container="default" default-server="default-server">
      <byte-buffer-pool name="default"/>
      <buffer-cache name="default"/>
      <server name="default-server">
        <!-- Pinfold limits each body itself, and says why; a user import may be far above the default.
             Browsers leave | and { } in a query unescaped. Allowing that makes Undertow hand over URLs
             decoded (UNDERTOW-2757), so it must not decode at all. -->
        <http-listener name="default" socket-binding="http" max-post-size="1073741824"
                       allow-unescaped-characters-in-url="true" decode-url="false"/>
        <host name="default-host"/>
      </server>
      <servlet-container name="default" stack-trace-on-error="none"/>
    </subsystem>
    <subsystem xmlns="urn:jboss:domain:weld:5.0"/>
  </profile>
  <interfaces>
    <interface name="public">
      <inet-address value="${jboss.bind.address:127.0.0.1}"/>
    </interface>
  </interfaces>
  <socket-binding-group name="sockets" default-interface="public">
    <socket-binding name="http" port="${jboss.http.port:8080}"/>
    <!-- The transactions subsystem must name these two, and opens neither. -->
    <socket-binding name="unused-recovery"/>
    <socket-binding name="unused-status"/>
  </socket-binding-group>
</server>
