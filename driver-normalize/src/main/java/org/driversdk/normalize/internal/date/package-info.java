/** Reads dates. */
@NullMarked
package org.driversdk.normalize.internal.date;

import org.jspecify.annotations.NullMarked;
