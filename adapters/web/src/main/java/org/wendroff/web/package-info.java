/** The page's server: its guards, its limits and the few calls that the page makes to the service. */
@NullMarked
package org.wendroff.web;

import org.jspecify.annotations.NullMarked;
