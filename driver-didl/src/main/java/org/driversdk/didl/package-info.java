/**
 * MPEG-21 DIDL: {@link org.driversdk.didl.Didl} writes the DRIVER profile and reads every dialect
 * in use.
 */
@NullMarked
package org.driversdk.didl;

import org.jspecify.annotations.NullMarked;
