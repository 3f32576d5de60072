/** Cases beyond the built-in suite, as Gherkin; and the PICS. */
@NullMarked
package org.isdntck.cases;

import org.jspecify.annotations.NullMarked;
