/**
 * Turns loose text into model values: {@link org.driversdk.normalize.Normalize} one value at a
 * time, {@link org.driversdk.normalize.RecordNormalizer} a whole record.
 */
@NullMarked
package org.driversdk.normalize;

import org.jspecify.annotations.NullMarked;
