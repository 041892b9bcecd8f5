package org.wendroff.internal.near;

import java.util.List;
import org.wendroff.value.Scaled;

/** The condition |Σ residual_j ω_j| &lt; Σ width_j ω_j on the weights. */
record Slab<T>(List<Scaled<T>> residual, List<Scaled<T>> width) {}
