/** The ISUP calls in a capture against all three Recommendations. */
@NullMarked
package org.isdntck.checks.capture;

import org.jspecify.annotations.NullMarked;
