/** Helpers that the modules' tests share. */
@NullMarked
package org.driversdk.testing;

import org.jspecify.annotations.NullMarked;
