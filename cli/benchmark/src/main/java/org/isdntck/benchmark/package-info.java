/** Measures the jar, as whole processes, beside baselines in the same run. */
@NullMarked
package org.isdntck.benchmark;

import org.jspecify.annotations.NullMarked;
