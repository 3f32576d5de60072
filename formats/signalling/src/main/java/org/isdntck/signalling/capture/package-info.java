/** ISUP messages out of a capture, decoded by tshark. */
@NullMarked
package org.isdntck.signalling.capture;

import org.jspecify.annotations.NullMarked;
