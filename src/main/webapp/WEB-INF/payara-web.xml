<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE payara-web-app PUBLIC "-//Payara.fish//DTD Payara Server 4 Servlet 3.0//EN" "https://docs.payara.fish/schemas/payara-web-app_4.dtd">
<payara-web-app>
  <!-- Payara has its own, older Nimbus and json-smart, which would otherwise shadow the WAR's. -->
  <class-loader delegate="false"/>
  <!-- No bundled library holds a bean or a resource. -->
  <scanning-exclude>*</scanning-exclude>
</payara-web-app>
