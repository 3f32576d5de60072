/** The one reader of workbooks and delimited text, as people save them. */
@NullMarked
package org.isdntck.inputs;

import org.jspecify.annotations.NullMarked;
