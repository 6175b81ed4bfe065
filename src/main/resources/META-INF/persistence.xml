<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence"
             xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
             version="3.0">
  <persistence-unit name="pinfold" transaction-type="JTA">
    <provider>org.hibernate.jpa.HibernatePersistenceProvider</provider>
    <jta-data-source>java:app/jdbc/pinfold</jta-data-source>
    <!-- WildFly does not scan for a provider that the WAR brings: list every entity and converter. -->
    <class>org.pinfold.activation.Activation</class>
    <class>org.pinfold.activation.Registration</class>
    <class>org.pinfold.activation.Verification</class>
    <class>org.pinfold.audit.AuditEntry</class>
    <class>org.pinfold.authentication.Attempt</class>
    <class>org.pinfold.authentication.Challenge</class>
    <class>org.pinfold.authentication.OneTimePassword</class>
    <class>org.pinfold.authority.AuthoritySet</class>
    <class>org.pinfold.authority.MasterShare</class>
    <class>org.pinfold.directory.Device</class>
    <class>org.pinfold.directory.User</class>
    <class>org.pinfold.handoff.Handoff</class>
    <class>org.pinfold.handoff.Pickup</class>
    <class>org.pinfold.handoff.push.PushAddress</class>
    <class>org.pinfold.identity.StoredIdentity</class>
    <class>org.pinfold.oidc.authorize.Consent</class>
    <class>org.pinfold.oidc.authorize.SignInFlow</class>
    <class>org.pinfold.oidc.session.PinChange</class>
    <class>org.pinfold.oidc.session.SsoSession</class>
    <class>org.pinfold.oidc.token.Grant</class>
    <class>org.pinfold.oidc.token.StoredToken</class>
    <class>org.pinfold.platform.outbox.Parcel</class>
    <class>org.pinfold.project.ApiToken</class>
    <class>org.pinfold.project.Client</class>
    <class>org.pinfold.project.Configurable</class>
    <class>org.pinfold.project.Project</class>
    <class>org.pinfold.project.SigningKey</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
    <shared-cache-mode>NONE</shared-cache-mode>
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="jakarta.persistence.schema-generation.database.action" value="none"/>
      <property name="hibernate.physical_naming_strategy" value="org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy"/>
      <property name="hibernate.transaction.jta.platform" value="org.pinfold.platform.database.ServerTransactions"/>
      <property name="hibernate.archive.scanner" value="org.hibernate.boot.archive.scan.internal.DisabledScanner"/>
      <property name="hibernate.xml_mapping_enabled" value="false"/>
      <!-- Payara cannot load entities that Hibernate enhances. -->
      <property name="hibernate.enhancer.enableDirtyTracking" value="false"/>
      <property name="hibernate.enhancer.enableLazyInitialization" value="false"/>
      <property name="jboss.as.jpa.providerModule" value="application"/>
      <property name="jboss.as.jpa.classtransformer" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
