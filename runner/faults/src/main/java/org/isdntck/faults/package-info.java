/**
 * Wrong products and right ones that differ, each the reference with something changed from
 * outside.
 */
@NullMarked
package org.isdntck.faults;

import org.jspecify.annotations.NullMarked;
