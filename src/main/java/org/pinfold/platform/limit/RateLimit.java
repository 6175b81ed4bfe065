package org.pinfold.platform.limit;

import java.time.Duration;

/** At most {@code allowed} uses by one subject in a window that starts with its first use. */
public record RateLimit(String name, int allowed, Duration window) {}
