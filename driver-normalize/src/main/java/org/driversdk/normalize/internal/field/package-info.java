/** The mapping of platforms' fields to standard names. */
@NullMarked
package org.driversdk.normalize.internal.field;

import org.jspecify.annotations.NullMarked;
