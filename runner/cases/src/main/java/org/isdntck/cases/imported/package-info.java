/** Test cases from a user's sheets. */
@NullMarked
package org.isdntck.cases.imported;

import org.jspecify.annotations.NullMarked;
