<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0">
  <display-name>Pinfold</display-name>
  <request-character-encoding>UTF-8</request-character-encoding>

  <!-- WildFly then maps JSON with JSON-B, as Payara does. -->
  <context-param>
    <param-name>resteasy.preferJacksonOverJsonB</param-name>
    <param-value>false</param-value>
  </context-param>

  <!-- For some content types RESTEasy would apply a PATCH itself, to what a GET of that URL gives. -->
  <context-param>
    <param-name>resteasy.patchfilter.disabled</param-name>
    <param-value>true</param-value>
  </context-param>

  <!-- Pinfold makes no servlet session. Tracking one by cookie would have the server parse every
       request's cookies, and Undertow answers 500 to one with a letter beyond ASCII. -->
  <session-config>
    <tracking-mode>URL</tracking-mode>
  </session-config>

  <data-source>
    <name>java:app/jdbc/pinfold</name>
    <class-name>org.pinfold.platform.database.PostgresDataSource</class-name>
    <transactional>true</transactional>
    <initial-pool-size>1</initial-pool-size>
    <max-pool-size>40</max-pool-size>
    <min-pool-size>1</min-pool-size>
  </data-source>
</web-app>
