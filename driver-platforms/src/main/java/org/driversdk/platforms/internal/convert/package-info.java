/** The steps from a record in any format to its values and files. */
@NullMarked
package org.driversdk.platforms.internal.convert;

import org.jspecify.annotations.NullMarked;
