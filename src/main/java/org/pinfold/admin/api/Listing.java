package org.pinfold.admin.api;

import java.util.List;

/** A list that is short enough to come whole. */
public record Listing(List<?> items) {}
