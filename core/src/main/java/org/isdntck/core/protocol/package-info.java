/** The requests that can be put to a product, what each needs, and who judges the answers. */
@NullMarked
package org.isdntck.core.protocol;

import org.jspecify.annotations.NullMarked;
