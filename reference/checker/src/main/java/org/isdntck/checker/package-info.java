/** The reference checker as a library. This package is promised, as the api is. */
@NullMarked
package org.isdntck.checker;

import org.jspecify.annotations.NullMarked;
