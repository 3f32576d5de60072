/** Recorded GVNS traces against Q.85. */
@NullMarked
package org.isdntck.checks.q85;

import org.jspecify.annotations.NullMarked;
