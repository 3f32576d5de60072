/** The run record, which is results.json. */
@NullMarked
package org.isdntck.core.record;

import org.jspecify.annotations.NullMarked;
