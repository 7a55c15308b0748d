/** Files that are written safely, and temporary files. */
@NullMarked
package org.driversdk.oai.internal.file;

import org.jspecify.annotations.NullMarked;
