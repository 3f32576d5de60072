/** The roles of E.164: numbers, plans, dialling, line identity and addressing. */
@NullMarked
package org.isdntck.api.e164;

import org.jspecify.annotations.NullMarked;
