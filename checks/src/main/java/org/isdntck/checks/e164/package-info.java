/** Number lists and national plans against E.164. */
@NullMarked
package org.isdntck.checks.e164;

import org.jspecify.annotations.NullMarked;
