/** Generates questions from the request records: all pairs or triples of values, or random ones. */
@NullMarked
package org.isdntck.sweep;

import org.jspecify.annotations.NullMarked;
