/** The reference implementation as an adapter, and its checker as a referee. */
@NullMarked
package org.isdntck.reference;

import org.jspecify.annotations.NullMarked;
