/** Writes, reads and checks RIOXX 3. Start with {@link org.driversdk.rioxx.Rioxx}. */
@NullMarked
package org.driversdk.rioxx;

import org.jspecify.annotations.NullMarked;
