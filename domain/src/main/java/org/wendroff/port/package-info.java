/** What the domain asks of a backend. A backend that supplies its arithmetic alone gets every algorithm. */
@NullMarked
package org.wendroff.port;

import org.jspecify.annotations.NullMarked;
