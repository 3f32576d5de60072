/** E.172 (10/1992) as code. */
@NullMarked
package org.isdntck.reference.e172;

import org.jspecify.annotations.NullMarked;
