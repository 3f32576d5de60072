/**
 * Puts the routing role's questions to a real switch as calls, and reads its answers off the wire.
 */
@NullMarked
package org.isdntck.live;

import org.jspecify.annotations.NullMarked;
