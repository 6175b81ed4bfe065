package org.pinfold.platform.page;

/** What the layout around every page needs. */
public record Layout(Brand brand, String logo, Assets assets) {}
