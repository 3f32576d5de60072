/** Records as JSON and as table cells, all derived from their components. */
@NullMarked
package org.isdntck.core.shape;

import org.jspecify.annotations.NullMarked;
