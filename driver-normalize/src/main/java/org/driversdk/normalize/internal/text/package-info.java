/** Cleans free text, and folds it for look-ups. */
@NullMarked
package org.driversdk.normalize.internal.text;

import org.jspecify.annotations.NullMarked;
