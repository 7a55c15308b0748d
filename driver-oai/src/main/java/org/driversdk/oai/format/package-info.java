/** What a format and a reader are made of, for the library's own and for yours. */
@NullMarked
package org.driversdk.oai.format;

import org.jspecify.annotations.NullMarked;
