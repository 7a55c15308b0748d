/**
 * Checks records, files and repositories against the guidelines. Start at {@link
 * org.driversdk.validate.Validator}.
 */
@NullMarked
package org.driversdk.validate;

import org.jspecify.annotations.NullMarked;
