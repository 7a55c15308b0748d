/** Reads what repository platforms export, and converts it to the formats that aggregators want. */
@NullMarked
package org.driversdk.platforms;

import org.jspecify.annotations.NullMarked;
