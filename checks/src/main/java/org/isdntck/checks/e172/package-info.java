/** Networks of exchanges and routes against E.172. */
@NullMarked
package org.isdntck.checks.e172;

import org.jspecify.annotations.NullMarked;
