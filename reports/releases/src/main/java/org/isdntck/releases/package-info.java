/** Earlier releases, kept so that each can judge the reports that it wrote. */
@NullMarked
package org.isdntck.releases;

import org.jspecify.annotations.NullMarked;
