/** The roles of Q.85 clause 6: the five functional entities of GVNS. */
@NullMarked
package org.isdntck.api.q85;

import org.jspecify.annotations.NullMarked;
