/** Normalizes whole records. */
@NullMarked
package org.driversdk.normalize.internal.record;

import org.jspecify.annotations.NullMarked;
