/** The few ISUP messages (Q.763) that calls are made of, as bytes. */
@NullMarked
package org.isdntck.signalling.isup;

import org.jspecify.annotations.NullMarked;
