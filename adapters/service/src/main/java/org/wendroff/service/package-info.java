/** The use cases. Each turns a request into reports, and knows neither a command line nor a console. */
@NullMarked
package org.wendroff.service;

import org.jspecify.annotations.NullMarked;
