/** DSpace's CSV export. */
@NullMarked
package org.driversdk.platforms.internal.csv;

import org.jspecify.annotations.NullMarked;
