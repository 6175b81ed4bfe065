package org.pinfold.platform.page;

/** What the layout around every page needs. */
public record Frame(Brand brand, Assets assets) {}
