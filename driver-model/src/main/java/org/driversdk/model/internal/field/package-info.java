/** The fields of a record as found, and the account of its values. */
@NullMarked
package org.driversdk.model.internal.field;

import org.jspecify.annotations.NullMarked;
