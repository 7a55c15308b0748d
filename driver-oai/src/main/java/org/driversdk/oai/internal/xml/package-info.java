/** Not API: reading, repairing and writing XML, one record at a time. */
@NullMarked
package org.driversdk.oai.internal.xml;

import org.jspecify.annotations.NullMarked;
