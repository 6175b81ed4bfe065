package org.pinfold.platform.page;

/** What the layout around every page needs. */
public record Frame(Brand brand, String logo, Assets assets) {}
