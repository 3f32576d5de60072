/** What the kit's own modules share. No part of the adapter contract. */
@NullMarked
package org.isdntck.api.internal;

import org.jspecify.annotations.NullMarked;
