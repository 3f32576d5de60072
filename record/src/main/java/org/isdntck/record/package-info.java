/** The run record, and JSON as the kit reads and writes it. */
@NullMarked
package org.isdntck.record;

import org.jspecify.annotations.NullMarked;
