/** Not API: support for the SDK's own modules. */
@NullMarked
package org.driversdk.vocab.internal;

import org.jspecify.annotations.NullMarked;
