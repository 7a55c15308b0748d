/** Not API: the names and descriptors of DIDL. */
@NullMarked
package org.driversdk.didl.internal;

import org.jspecify.annotations.NullMarked;
