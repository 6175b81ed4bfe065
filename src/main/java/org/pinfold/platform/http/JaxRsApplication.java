package org.pinfold.platform.http;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** Turns JAX-RS on. Listing nothing makes the server scan for resources and providers. */
@ApplicationPath("/")
public class JaxRsApplication extends Application {}
