/** SIP messages (RFC 3261), read and written. */
@NullMarked
package org.isdntck.signalling.sip;

import org.jspecify.annotations.NullMarked;
