/** The roles of E.172: the originating exchange, route selection and network planning. */
@NullMarked
package org.isdntck.api.e172;

import org.jspecify.annotations.NullMarked;
