/** Values as strings, lists and maps. */
@NullMarked
package org.driversdk.normalize.internal.data;

import org.jspecify.annotations.NullMarked;
