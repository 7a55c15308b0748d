/** Reads publication types and versions. */
@NullMarked
package org.driversdk.normalize.internal.type;

import org.jspecify.annotations.NullMarked;
