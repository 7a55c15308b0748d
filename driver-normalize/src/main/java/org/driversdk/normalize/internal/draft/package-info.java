/** What the steps of a record share. */
@NullMarked
package org.driversdk.normalize.internal.draft;

import org.jspecify.annotations.NullMarked;
