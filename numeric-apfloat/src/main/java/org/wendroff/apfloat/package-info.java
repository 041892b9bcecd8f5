/** The backend over Apfloat, at any number of digits. */
@NullMarked
package org.wendroff.apfloat;

import org.jspecify.annotations.NullMarked;
