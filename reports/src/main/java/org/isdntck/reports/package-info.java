/** Turns a run record into a report folder; seals, checks and compares such folders. */
@NullMarked
package org.isdntck.reports;

import org.jspecify.annotations.NullMarked;
