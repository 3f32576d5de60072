/** What every check shares: findings, their tally and the forms that they are written in. */
@NullMarked
package org.isdntck.checks;

import org.jspecify.annotations.NullMarked;
