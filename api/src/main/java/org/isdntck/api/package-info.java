/** The adapter contract: implement {@link org.isdntck.api.Adapter} and the roles that you claim. */
@NullMarked
package org.isdntck.api;

import org.jspecify.annotations.NullMarked;
