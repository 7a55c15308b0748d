/** The rules about one record. */
@NullMarked
package org.driversdk.validate.internal.rules;

import org.jspecify.annotations.NullMarked;
