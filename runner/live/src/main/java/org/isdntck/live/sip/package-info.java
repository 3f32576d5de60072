/** SIP messages, their transport and their capture file. */
@NullMarked
package org.isdntck.live.sip;

import org.jspecify.annotations.NullMarked;
