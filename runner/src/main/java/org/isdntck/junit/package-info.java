/** The suite as part of a vendor's own JUnit 5 build. */
@NullMarked
package org.isdntck.junit;

import org.jspecify.annotations.NullMarked;
