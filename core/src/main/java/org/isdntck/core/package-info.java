/** Small values that every module uses. */
@NullMarked
package org.isdntck.core;

import org.jspecify.annotations.NullMarked;
