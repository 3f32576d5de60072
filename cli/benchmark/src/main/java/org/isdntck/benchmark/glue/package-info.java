/** The one step of the Cucumber baseline. */
@NullMarked
package org.isdntck.benchmark.glue;

import org.jspecify.annotations.NullMarked;
