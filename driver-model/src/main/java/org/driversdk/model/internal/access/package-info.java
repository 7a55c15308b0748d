/** Who may read a work. */
@NullMarked
package org.driversdk.model.internal.access;

import org.jspecify.annotations.NullMarked;
