/** Report folders: writing them whole, sealing them, and opening them again. */
@NullMarked
package org.isdntck.reports.folder;

import org.jspecify.annotations.NullMarked;
