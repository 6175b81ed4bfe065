package org.pinfold.platform.persistence;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A bean that works in its caller's transaction. It is no EJB because a sign-in calls such beans
 * some thirty times, and the container's interceptors would cost it as much as its pairing.
 *
 * <p>{@code ArchitectureTest} lets only EJBs that are in a transaction and other such beans call
 * it.
 */
@Stereotype
@ApplicationScoped
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface JoinsTransaction {}
