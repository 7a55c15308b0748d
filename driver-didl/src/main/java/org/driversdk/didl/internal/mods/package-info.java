/** Reads and writes MODS. */
@NullMarked
package org.driversdk.didl.internal.mods;

import org.jspecify.annotations.NullMarked;
