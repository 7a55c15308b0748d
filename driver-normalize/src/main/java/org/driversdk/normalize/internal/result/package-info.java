/** What the normalizers return. */
@NullMarked
package org.driversdk.normalize.internal.result;

import org.jspecify.annotations.NullMarked;
