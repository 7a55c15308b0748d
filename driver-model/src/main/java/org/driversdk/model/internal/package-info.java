/** Not API: text checks that the SDK's own modules share. */
@NullMarked
package org.driversdk.model.internal;

import org.jspecify.annotations.NullMarked;
