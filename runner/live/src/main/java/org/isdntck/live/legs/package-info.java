/** The two sides of a SIP call, as RFC 3261, 3262 and 3264 have them. */
@NullMarked
package org.isdntck.live.legs;

import org.jspecify.annotations.NullMarked;
