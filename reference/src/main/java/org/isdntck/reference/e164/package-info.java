/** E.164 (11/1988) as code. */
@NullMarked
package org.isdntck.reference.e164;

import org.jspecify.annotations.NullMarked;
