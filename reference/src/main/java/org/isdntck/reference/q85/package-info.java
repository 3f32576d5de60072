/**
 * Q.85 clause 6 (02/1995) as code: five entities that know each other only by flows, and the trace
 * checker.
 */
@NullMarked
package org.isdntck.reference.q85;

import org.jspecify.annotations.NullMarked;
