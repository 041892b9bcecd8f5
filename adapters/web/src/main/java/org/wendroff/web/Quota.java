package org.wendroff.web;

import java.time.Duration;

/**
 * The limits on requests.
 *
 * @param bytes the size of one
 * @param time how long its work may last
 * @param jobs how many may be at work at once
 */
public record Quota(int bytes, Duration time, int jobs) {
    /** The limits of {@code explore}. Browsers keep an address of up to 2 MB, and a request holds one address. */
    public static final Quota USUAL = new Quota(2_000_000, Duration.ofMinutes(2), 8);
}
