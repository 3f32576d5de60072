/** Google's libphonenumber as a product under test. */
@NullMarked
package org.isdntck.examples.libphonenumber;

import org.jspecify.annotations.NullMarked;
